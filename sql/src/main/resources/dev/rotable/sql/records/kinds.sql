-- Stores of format 1 logged these flights as records. Today they would be rejected, and count so.
CREATE VIEW staged.impossible_flight AS
SELECT l.*, problem FROM staged.log_flight AS l, stored.flight_limit
WHERE aircraft IS NOT NULL AND flight_hours > hours;

-- A message that was tried again has its latest reason, and none once it was accepted.
CREATE VIEW staged.unused_row AS
SELECT kind, source, source_row, reason, raw, feed
FROM staged.log_rejected AS r
WHERE reason <> '' AND NOT EXISTS (
  FROM staged.log_rejected AS later
  WHERE later.retries > 0 AND later.feed = r.feed AND later.source_row = r.source_row
    AND later.retries > coalesce(r.retries, 0));

-- The rows of every kind together: all that are usable, and those that are current records.
CREATE VIEW staged.usable_row AS
SELECT 'maf' AS kind, source, feed FROM staged.log_maf
UNION ALL SELECT 'flight', source, feed FROM staged.log_flight
  ANTI JOIN staged.impossible_flight USING (feed, source_row)
UNION ALL SELECT 'supply', source, feed FROM staged.log_supply
UNION ALL SELECT 'catalog', source, feed FROM staged.log_catalog
UNION ALL SELECT 'allowance', source, feed FROM staged.log_allowance
UNION ALL SELECT 'installation', source, feed FROM staged.log_installation
UNION ALL SELECT kind, source, feed FROM staged.log_deletion;

CREATE TABLE stored.feed AS SELECT feed, any_value(source) AS source FROM staged.usable_row GROUP BY feed;

CREATE VIEW stored.current_row AS
SELECT 'maf' AS kind, source, source_row, notes FROM stored.maf
UNION ALL SELECT 'flight', source, source_row, notes FROM stored.flight
UNION ALL SELECT 'supply', source, source_row, notes FROM stored.supply
UNION ALL SELECT 'catalog', source, source_row, notes FROM stored.catalog
UNION ALL SELECT 'allowance', source, source_row, notes FROM stored.allowance_line
UNION ALL SELECT 'installation', source, source_row, notes FROM stored.installation_line;
