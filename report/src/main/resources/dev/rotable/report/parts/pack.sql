-- A query's first rows for each part, as JSON: {part_key: [rows in all, [row, ...]]}. Every part
-- gets a row before any gets a second, and after that the busy ones get more.
-- The query's order starts with a descending column that is never null. That column alone finds
-- the few rows that can be kept, which spares sorting all the rest.
WITH listed AS NOT MATERIALIZED (
$body
),
sized AS (
  SELECT part_key, count(*) AS _size, max($leading, $limit) AS highest
  FROM listed
  WHERE part_key IS NOT NULL
  GROUP BY part_key
),
turns AS (
  SELECT part_key, _size, unnest(highest) AS value, generate_subscripts(highest, 1) AS turn
  FROM sized
  ORDER BY (turn - 1) / _size, _size DESC, part_key
  LIMIT $budget
),
quotas AS (SELECT part_key, _size, max(turn) AS _quota, min(value) AS _lowest FROM turns GROUP BY ALL),
kept AS (
  SELECT listed.*, row_number() OVER (PARTITION BY part_key ORDER BY $order) AS _place, _size
  FROM listed
  JOIN quotas USING (part_key)
  WHERE $leading >= _lowest
  QUALIFY _place <= _quota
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
