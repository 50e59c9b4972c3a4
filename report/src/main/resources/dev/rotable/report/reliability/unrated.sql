SELECT
  part_key, part_number, nomenclature, sum(failures) AS failures,
  sum(unscheduled_removals) AS unscheduled_removals, sum(no_fault_found) AS no_fault_found
FROM (
$reliability/unrated_by_site
)
GROUP BY ALL
ORDER BY failures DESC, unscheduled_removals DESC, part_key
