SELECT section, system_name, sum(failures) AS failures, sum(unscheduled_removals) AS unscheduled_removals
FROM (
$reliability/sections_by_site
)
GROUP BY ALL
ORDER BY failures DESC, section, system_name
