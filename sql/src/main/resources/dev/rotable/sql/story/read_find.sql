-- The parts that some text may mean, by the best way in which any does. $2 is the text as a NIIN, if it is one.
WITH sought AS (
  SELECT upper(trim($1)) AS text, regexp_replace(text, '[^\pL\pN]', '', 'g') AS squeezed
), number AS (
  SELECT part_key, unnest([part_key, part_number, niin]) AS number FROM part
  UNION SELECT coalesce(family_niin, niin, part_number), unnest([part_number, niin]) FROM catalog
  UNION SELECT part_key, part_number FROM maf
  UNION SELECT part_key, part_number FROM supply
), found AS (
  SELECT part_key, 1 AS way FROM part, sought WHERE upper(part_key) = text
  UNION ALL
  SELECT part_key, 2 FROM part, sought WHERE part_number = text
  UNION ALL
  SELECT part_key, 3 FROM number, sought WHERE number = text OR number = $2
  UNION ALL
  SELECT part_key, 4 FROM part, sought WHERE upper(nomenclature) = text
  UNION ALL
  SELECT part_key, 5 FROM number, sought WHERE regexp_replace(number, '[^\pL\pN]', '', 'g') = nullif(squeezed, '')
  UNION ALL
  SELECT part_key, 6 FROM part, sought
  WHERE squeezed <> '' AND list_bool_and(
    list_transform(regexp_split_to_array(text, '[\s,]+'), lambda word: contains(upper(nomenclature), word)))
)
SELECT part_key, nomenclature, part_number, unit_price, wuc, label
FROM part
JOIN stored.part_label USING (part_key)
SEMI JOIN (FROM found SEMI JOIN part USING (part_key) QUALIFY way = min(way) OVER ()) USING (part_key)
ORDER BY part_key
