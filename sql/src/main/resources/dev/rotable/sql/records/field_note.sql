-- Values of current records that were left out, or that were used although they are doubtful.
CREATE TABLE stored.field_note AS
SELECT
  * EXCLUDE (is_line),
  -- A note has only its wording to go by, in every store and in messages from every version.
  field = 'row'
    OR problem IN (
      'is not a known action code',
      'has a decimal comma, unlike the rest of its column',
      'may have lost the zero of a chapter from 05 to 09',
      'had its day and month swapped, and is read the other way',
      'is not a known reason, so the removal counts as unscheduled',
      'is a local stock number with no NIIN, and is kept as the part number')
    OR (field LIKE '%part_number' AND problem LIKE 'was turned into a number or date%') AS is_used
FROM (
  SELECT
    kind, source, source_row, is_line,
    unnest(
      from_json(notes, '[{"field": "VARCHAR", "value": "VARCHAR", "problem": "VARCHAR"}]'),
      recursive := true)
  FROM (
    SELECT kind, source, source_row, notes, false AS is_line FROM stored.current_row
    UNION ALL
    SELECT 'maf', source, source_row, notes, true
    FROM staged.log_maf SEMI JOIN (FROM staged.merged_row WHERE role = 'line') USING (feed, source_row))
  WHERE notes IS NOT NULL)
-- A negative amount on a further line of an event is a credit, and was taken off.
WHERE NOT (is_line AND problem LIKE 'is negative%' AND field IN ('quantity', 'man_hours', 'material_cost'))
UNION ALL
SELECT 'flight', source, source_row, field, value, problem, is_used FROM stored.meter_note;

CREATE VIEW field_note AS FROM stored.field_note;
