-- The first rows of each group of a query, in its order. Groups take turns until the budget is
-- spent, so that every filter has rows to show. _rest is on a group's last row: how many follow it.
WITH listed AS (
$body
),
kept AS (
  SELECT
    *,
    row_number() OVER (PARTITION BY $group ORDER BY $order) AS _place,
    count(*) OVER (PARTITION BY $group) AS _size
  FROM listed
  QUALIFY _place <= $limit
  ORDER BY _place, $order
  LIMIT $budget
)
SELECT
  * EXCLUDE (_place, _size),
  if(_place = max(_place) OVER (PARTITION BY $group), _size - _place, 0) AS _rest,
  count(*) OVER () = $budget AND max(_place) OVER () = 1 AS _lacks_groups
FROM kept
ORDER BY $order
