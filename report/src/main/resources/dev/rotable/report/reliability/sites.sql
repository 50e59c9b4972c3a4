SELECT site, aircraft_type, sum(failures) AS failures, sum(unscheduled_removals) AS unscheduled_removals
FROM stored.activity AS a
WHERE a.failures > 0 AND NOT EXISTS (FROM flight) AND (SELECT count(DISTINCT site) FROM maf) > 1
GROUP BY ALL
ORDER BY failures DESC, site, aircraft_type
