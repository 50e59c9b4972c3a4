-- One row: how many rows of each store have no partner, and the columns whose values differ among them.
WITH cells AS (
  SELECT side, texts || [bucket(x)::VARCHAR FOR x IN numbers] AS cells FROM unmatched
), changed AS (
  SELECT DISTINCT position
  FROM (SELECT side, unnest(cells) AS cell, generate_subscripts(cells, 1) AS position FROM cells)
  GROUP BY position, cell
  HAVING sum(side) <> 0
)
SELECT count(*) FILTER (side < 0) AS old_rows, count(*) FILTER (side > 0) AS new_rows,
  (SELECT string_agg([${names}][position], ', ' ORDER BY position) FROM changed) AS columns
FROM unmatched
