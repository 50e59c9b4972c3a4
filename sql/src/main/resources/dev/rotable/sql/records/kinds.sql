-- Stores of format 1 logged these flights as records. Today they would be rejected, and count so.
CREATE VIEW staged.impossible_flight AS
SELECT l.*, problem FROM staged.log_flight AS l, stored.flight_limit
WHERE aircraft IS NOT NULL AND flight_hours > hours;

-- The rows of every kind together: all that are usable, and those that are current records.
CREATE VIEW staged.usable_row AS
SELECT 'maf' AS kind, source, feed FROM staged.log_maf
UNION ALL SELECT 'flight', source, feed FROM staged.log_flight
  ANTI JOIN staged.impossible_flight USING (feed, source_row)
UNION ALL SELECT 'supply', source, feed FROM staged.log_supply
UNION ALL SELECT 'catalog', source, feed FROM staged.log_catalog
UNION ALL SELECT 'allowance', source, feed FROM staged.log_allowance
UNION ALL SELECT 'installation', source, feed FROM staged.log_installation;

CREATE VIEW stored.current_row AS
SELECT 'maf' AS kind, source, source_row, notes FROM stored.maf
UNION ALL SELECT 'flight', source, source_row, notes FROM stored.flight
UNION ALL SELECT 'supply', source, source_row, notes FROM stored.supply
UNION ALL SELECT 'catalog', source, source_row, notes FROM stored.catalog
UNION ALL SELECT 'allowance', source, source_row, notes FROM stored.allowance_line
UNION ALL SELECT 'installation', source, source_row, notes FROM stored.installation_line;
