SELECT wuc, system_name, sum(failures) AS failures, sum(unscheduled_removals) AS unscheduled_removals
FROM (
$reliability/unrated_systems_by_site
)
GROUP BY ALL
ORDER BY failures DESC, wuc, system_name
