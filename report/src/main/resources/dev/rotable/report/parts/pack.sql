-- A query's first rows for each part, as JSON: {part_key: [rows in all, [row, ...]]}. Every part
-- gets a row before any gets a second, and after that the busy ones get more.
WITH listed AS (
$body
),
kept AS (
  SELECT *
  FROM (
    SELECT *, row_number() OVER (PARTITION BY part_key ORDER BY $order) AS _place
    FROM listed
    QUALIFY _place <= $limit)
  JOIN (SELECT part_key, count(*) AS _size FROM listed GROUP BY part_key) USING (part_key)
  ORDER BY (_place - 1) / _size, _size DESC, part_key
  LIMIT $budget
),
packed AS (
  SELECT
    part_key, any_value(_size) AS size,
    string_agg(json_array(*COLUMNS(* EXCLUDE (part_key, _place, _size))), ',' ORDER BY _place) AS rows
  FROM kept
  GROUP BY part_key
)
SELECT coalesce(
  string_agg(format('{}:[{},[{}]]', to_json(part_key), size, rows), ',' ORDER BY part_key), '') AS members
FROM packed
