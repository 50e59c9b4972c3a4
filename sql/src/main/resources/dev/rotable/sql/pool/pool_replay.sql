-- Each repairable's real demands and repairs, replayed at every stock level
-- up to the first that is never short, or 1,000.
CREATE VIEW pool_replay AS
SELECT
  site, part_key, stock, shortage_days, 24 * shortage_days AS shortage_hours, stockouts,
  days_short AS days_saved_by_next_spare
FROM stored.pool_replay;
