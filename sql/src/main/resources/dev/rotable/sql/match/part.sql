-- Every part that the catalog or a record names, with what the catalog says of it. A part that it
-- does not name takes the commonest name on its MAFs.
CREATE VIEW part AS FROM stored.part;

-- A misspelling that its own job corrected every time is no part.
DELETE FROM stored.part
WHERE NOT is_catalogued
  AND part_key NOT IN (
    SELECT key
    FROM (
      SELECT unnest([part_key, parent_key]) AS key FROM (SELECT DISTINCT part_key, parent_key FROM maf)
      UNION
      SELECT unnest([part_key, parent_key]) FROM (SELECT DISTINCT part_key, parent_key FROM supply)
      UNION
      SELECT part_key FROM allowance
    UNION
    SELECT part_key FROM staged.installation_verdict)
    WHERE key IS NOT NULL);

UPDATE stored.part AS p
SET nomenclature = named.nomenclature
FROM (
  SELECT part_key, first(nomenclature ORDER BY mafs DESC, nomenclature) AS nomenclature
  FROM (SELECT part_key, part_name AS nomenclature, count(*) AS mafs FROM maf WHERE part_name IS NOT NULL GROUP BY ALL)
  GROUP BY part_key) AS named
WHERE p.part_key = named.part_key AND p.nomenclature IS NULL;
