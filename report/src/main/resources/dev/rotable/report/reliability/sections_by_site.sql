SELECT
  wuc[:2] || '-' || wuc[3:] AS section, system_name, site, aircraft_type,
  sum(failures) AS failures, sum(unscheduled_removals) AS unscheduled_removals
FROM stored.system_activity AS a
WHERE is_ata AND length(wuc) = 4 AND a.failures > 0
GROUP BY ALL
ORDER BY failures DESC, section, system_name, site, aircraft_type
