-- The rows of every kind together: all that were logged, and those that are current records.
CREATE VIEW staged.logged_row AS
SELECT 'maf' AS kind, source, feed FROM staged.log_maf
UNION ALL SELECT 'flight', source, feed FROM staged.log_flight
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
