-- Optional fields of current records that could not be used as written. The records were kept.
CREATE VIEW stored.current_row AS
SELECT 'maf' AS kind, source, source_row, notes FROM stored.maf
UNION ALL SELECT 'flight', source, source_row, notes FROM stored.flight
UNION ALL SELECT 'supply', source, source_row, notes FROM stored.supply
UNION ALL SELECT 'catalog', source, source_row, notes FROM stored.catalog
UNION ALL SELECT 'allowance', source, source_row, notes FROM stored.allowance_line;

CREATE TABLE stored.field_note AS
SELECT
  kind, source, source_row,
  unnest(
    from_json(notes, '[{"field": "VARCHAR", "value": "VARCHAR", "problem": "VARCHAR"}]'),
    recursive := true)
FROM stored.current_row
WHERE notes IS NOT NULL;

CREATE VIEW field_note AS FROM stored.field_note;
