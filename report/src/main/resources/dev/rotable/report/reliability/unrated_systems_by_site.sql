SELECT
  wuc, system_name, site, aircraft_type,
  sum(failures) AS failures, sum(unscheduled_removals) AS unscheduled_removals
FROM stored.system_activity AS a
WHERE length(wuc) = 2 AND a.failures > 0 AND NOT EXISTS (FROM flight)
GROUP BY ALL
ORDER BY failures DESC, wuc, system_name, site, aircraft_type
