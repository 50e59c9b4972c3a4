-- Kits chosen from each site's earlier records, and how they fared when its later demands were replayed.
CREATE VIEW spares_backtest AS
SELECT * EXCLUDE (position) FROM stored.spares_trial ORDER BY site, position;
