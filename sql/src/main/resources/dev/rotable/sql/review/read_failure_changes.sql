-- For records with no removals, such as reports of faults.
SELECT
  part_key, any_value(l.name) AS nomenclature,
  sum(if(month < $1, failures, 0))::BIGINT AS month_before,
  sum(if(month = $1, failures, 0))::BIGINT AS this_month,
  this_month - month_before AS failure_change
FROM stored.tally AS t
JOIN stored.part_label AS l ON l.part_key = t.name
WHERE subject = 'part' AND month IN ($1, $1 - INTERVAL 1 MONTH)
  AND NOT EXISTS (FROM stored.tally WHERE subject = 'part' AND unscheduled_removals > 0)
GROUP BY part_key
HAVING failure_change <> 0
ORDER BY abs(failure_change) DESC, failure_change DESC, part_key
LIMIT 10
