WITH leaf AS (
  SELECT
    aircraft_type, sum(annual_cost) AS cost,
    list_sort(list_distinct(if(
      EXISTS (FROM stored.ata_code AS a WHERE a.wuc = c.wuc),
      [wuc[:2], wuc[:4], wuc[:6], wuc],
      [wuc[:2], wuc[:3], wuc[:5], wuc]))) AS path
  FROM dependability_cost AS c
  WHERE annual_cost > 0
  GROUP BY aircraft_type, wuc
),
node AS (
  SELECT aircraft_type, path[depth] AS wuc, path[depth - 1] AS within, cost, len(path) > depth AS divides
  FROM leaf, range(1, 5) AS levels (depth)
  WHERE depth <= greatest(len(path), 1)
)
SELECT
  aircraft_type, within, wuc, round(sum(cost), 2) AS annual_cost,
  round(sum(cost) / sum(sum(cost) FILTER (within IS NULL)) OVER (PARTITION BY aircraft_type), 5)
    AS share_of_type,
  bool_or(divides) AS divides
FROM node
GROUP BY aircraft_type, within, wuc
ORDER BY annual_cost DESC, aircraft_type, wuc
