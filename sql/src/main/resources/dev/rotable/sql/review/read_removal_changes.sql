SELECT
  part_key, any_value(l.name) AS nomenclature,
  sum(if(month < $1, unscheduled_removals, 0))::BIGINT AS month_before,
  sum(if(month = $1, unscheduled_removals, 0))::BIGINT AS this_month,
  this_month - month_before AS removal_change
FROM stored.tally AS t
JOIN stored.part_label AS l ON l.part_key = t.name
WHERE subject = 'part' AND month IN ($1, $1 - INTERVAL 1 MONTH)
GROUP BY part_key
HAVING removal_change <> 0
ORDER BY abs(removal_change) DESC, removal_change DESC, part_key
LIMIT 10
