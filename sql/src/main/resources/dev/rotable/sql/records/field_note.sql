-- Optional fields of current records that could not be used as written. The records were kept.
CREATE TABLE stored.field_note AS
SELECT
  kind, source, source_row,
  unnest(
    from_json(notes, '[{"field": "VARCHAR", "value": "VARCHAR", "problem": "VARCHAR"}]'),
    recursive := true)
FROM stored.current_row
WHERE notes IS NOT NULL;

CREATE VIEW field_note AS FROM stored.field_note;
