SELECT upper(left(reason, 100)) AS reason, site, aircraft_type, count(*) AS actions, sum(failures) AS failures
FROM stored.activity
WHERE reason IS NOT NULL
GROUP BY ALL
ORDER BY actions DESC, reason, site, aircraft_type
