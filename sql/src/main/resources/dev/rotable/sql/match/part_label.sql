-- What to call a part: its name in a table, and its label in a sentence. A part with no name goes
-- by its part number. The report links a key that stands in brackets or after "part".
CREATE VIEW stored.part_label AS
SELECT
  part_key,
  coalesce(nomenclature, nullif(part_number, part_key)) AS name,
  CASE
    WHEN nomenclature IS NOT NULL THEN format('{} ({})', nomenclature, part_key)
    WHEN part_number <> part_key THEN format('part number {} ({})', part_number, part_key)
    ELSE 'part ' || part_key
  END AS label
FROM stored.part;
