-- The NIINs and part numbers that stand for exactly one part.
SELECT name, min(part_key) AS part_key
FROM (
  SELECT unnest([upper(part_number), niin]) AS name, part_key FROM part
  UNION
  SELECT unnest([part_number, niin]), part_key FROM maf
  UNION
  SELECT niin, family_niin FROM catalog SEMI JOIN part ON part.part_key = catalog.family_niin
)
WHERE name IS NOT NULL AND part_key IS NOT NULL
GROUP BY name
HAVING count(DISTINCT part_key) = 1
