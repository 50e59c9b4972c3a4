-- The allowed part whose stock most likely serves one that has too little of its own: one that shares its jobs,
-- or has the same number but for the last dash number. An equal price settles which.
CREATE TABLE stored.spares_family AS
WITH known AS MATERIALIZED (
  SELECT coalesce(s.site, '') AS place, s.site, s.part_key, round(s.unit_price, 2) AS price, allowance, stem,
    implied_stock IS NOT NULL OR (allowance = 0 AND recorded_waits < demands) AS is_doubted, replayed_waits, is_catalogued
  FROM stored.spares_part AS s
  JOIN (
    SELECT part_key, is_catalogued, nullif(regexp_replace(part_number, '([-/. ][0-9A-Z]{1,4}|[0-9]{2})$', ''), part_number) AS stem FROM stored.part
  ) USING (part_key)
  LEFT JOIN stored.spares_level AS l ON coalesce(l.site, '') = coalesce(s.site, '') AND l.part_key = s.part_key
  WHERE is_own
),
doubted AS MATERIALIZED (FROM known WHERE is_doubted),
suspects AS (SELECT part_key FROM doubted),
ordered AS (SELECT job_id, part_key FROM stored.supply WHERE parent_key IS NULL AND part_key IN (FROM suspects)),
-- Of the jobs that ordered a doubted part, those that removed just one other.
swaps AS (
  SELECT o.part_key, m.removed, count(*) AS jobs
  FROM ordered AS o
  JOIN (
    SELECT job_id, min(part_key) AS removed
    FROM stored.maf
    WHERE level = 'O' AND job_id IN (SELECT job_id FROM ordered)
    GROUP BY job_id
    HAVING min(part_key) = max(part_key)
  ) AS m USING (job_id)
  GROUP BY ALL
),
clues AS (
  SELECT place, d.part_key, k.part_key AS family, 'a like part number' AS clue, 1 AS weight
  FROM doubted AS d
  JOIN known AS k USING (place, stem)
  -- The catalog would have linked two parts that it lists, and a few orders may have been filled from leftovers.
  WHERE length(stem) >= 4
    AND (d.price = k.price OR (NOT (d.is_catalogued AND k.is_catalogued) AND d.replayed_waits >= 5))
  UNION ALL
  SELECT place, part_key, removed, 'ordered in its place', if(jobs > 1, 2, 1.5) FROM doubted JOIN swaps USING (part_key)
  UNION ALL
  SELECT place, d.part_key, k.part_key, 'the same price', 1.5
  FROM doubted AS d
  JOIN known AS k USING (place, price)
  SEMI JOIN (SELECT place, price FROM known GROUP BY ALL HAVING count(*) <= 4) USING (place, price)
)
SELECT k.site, c.part_key, family AS likely_family, array_to_string(list_sort(list(clue)), '; ') AS family_evidence
FROM clues AS c
JOIN known AS k ON k.place = c.place AND k.part_key = family
WHERE family <> c.part_key AND k.allowance > 0
GROUP BY k.site, c.part_key, family, k.allowance
-- A price alone, or a single job alone, is often chance.
HAVING sum(weight) <> 1.5
QUALIFY row_number() OVER (PARTITION BY k.site, c.part_key ORDER BY sum(weight) DESC, k.allowance DESC, family) = 1;
