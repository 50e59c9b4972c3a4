-- The allowed part whose stock most likely serves one that has too little of its own: one that shares its jobs,
-- or has the same number but for the last dash number. An equal price settles which.
CREATE TABLE stored.spares_family AS
WITH known AS (
  SELECT s.site, s.part_key, s.unit_price, allowance, demands, is_catalogued,
    nullif(regexp_extract(part_number, '^(.{4,}?)(?:[-/. ][0-9A-Z]{1,4}|[0-9]{2})$', 1), '') AS stem
  FROM stored.spares_part AS s
  JOIN stored.part USING (part_key)
  WHERE is_own
),
doubted AS (
  FROM known AS k
  SEMI JOIN stored.spares_level AS l
    ON l.site IS NOT DISTINCT FROM k.site AND l.part_key = k.part_key
      AND (implied_stock IS NOT NULL OR (k.allowance = 0 AND recorded_waits < k.demands))
),
swaps AS (
  SELECT s.part_key AS ordered, m.part_key AS removed
  FROM supply AS s
  JOIN (
    SELECT job_id, min(part_key) AS part_key FROM maf WHERE level = 'O' GROUP BY job_id HAVING min(part_key) = max(part_key)
  ) AS m USING (job_id)
  WHERE s.parent_key IS NULL AND s.part_key <> m.part_key
),
clues AS (
  SELECT d.site, d.part_key, k.part_key AS family, 'a like part number' AS clue, 1 AS weight
  FROM doubted AS d
  JOIN known AS k ON k.site IS NOT DISTINCT FROM d.site AND k.stem = d.stem
  UNION
  SELECT site, part_key, other, 'ordered in place of each other', 2
  FROM doubted
  JOIN (SELECT ordered AS part_key, removed AS other FROM swaps UNION SELECT removed, ordered FROM swaps) USING (part_key)
  UNION
  SELECT d.site, d.part_key, k.part_key, 'the same price', 1.5
  FROM doubted AS d
  JOIN (FROM known QUALIFY count(*) OVER (PARTITION BY site, round(unit_price, 2)) <= 4) AS k
    ON k.site IS NOT DISTINCT FROM d.site AND round(k.unit_price, 2) = round(d.unit_price, 2)
)
SELECT c.site, c.part_key, family AS likely_family, string_agg(clue, '; ' ORDER BY clue) AS family_evidence
FROM clues AS c
JOIN known AS k ON k.site IS NOT DISTINCT FROM c.site AND k.part_key = family
WHERE family <> c.part_key AND k.allowance > 0
GROUP BY c.site, c.part_key, family, k.allowance
QUALIFY row_number() OVER (PARTITION BY c.site, c.part_key ORDER BY sum(weight) DESC, k.allowance DESC, family) = 1;
