-- Every part, the busiest first, with the other numbers under which it may be sought.
WITH named AS (
  SELECT part_key, part_number, niin, count(*) AS records FROM maf GROUP BY ALL
  UNION ALL
  SELECT part_key, part_number, niin, count(*) FROM supply GROUP BY ALL
  UNION ALL
  SELECT coalesce(family_niin, niin, part_number), part_number, niin, NULL FROM catalog
),
seen AS (
  SELECT
    part_key, sum(records)::BIGINT AS records,
    -- Stock numbers, then the catalog's part numbers, then the commonest spellings.
    list_sort(list_distinct(list(niin))) || list_transform(
      list_sort(list((coalesce(-records, -1e9), part_number))), lambda n: n[2]) AS numbers
  FROM named
  GROUP BY part_key
),
kept AS (
  SELECT
    part_key, part_number, left(nomenclature, 100) AS nomenclature, unit_price, wuc, smr,
    coalesce(records, 0) AS records,
    list_filter(coalesce(numbers, []), lambda n: n <> part_key AND n IS DISTINCT FROM part_number)[:20] AS aliases
  FROM part
  LEFT JOIN seen USING (part_key)
  ORDER BY records DESC, part_key
  LIMIT $budget
)
SELECT
  (SELECT count(*) FROM part) AS parts,
  coalesce(string_agg(json_array(*COLUMNS(*)), ',' ORDER BY records DESC, part_key), '') AS members
FROM kept
