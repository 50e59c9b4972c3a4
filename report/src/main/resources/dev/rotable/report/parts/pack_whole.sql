-- All of a query's rows, as pack.sql gives the first of them.
WITH listed AS (
$body
),
packed AS (
  SELECT
    part_key, count(*) AS size,
    string_agg(json_array(*COLUMNS(* EXCLUDE (part_key))), ',' ORDER BY $order) AS rows
  FROM listed
  GROUP BY part_key
)
SELECT coalesce(
  string_agg(format('{}:[{},[{}]]', to_json(part_key), size, rows), ',' ORDER BY part_key), '') AS members
FROM packed
