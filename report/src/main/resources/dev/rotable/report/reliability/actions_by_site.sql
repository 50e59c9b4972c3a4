SELECT action_taken, name AS action_name, site, aircraft_type, count(*) AS actions, sum(failures) AS failures
FROM stored.activity
LEFT JOIN stored.code_name ON field = 'action_taken' AND code = action_taken
WHERE action_taken IS NOT NULL AND (SELECT count(action_taken) FROM activity_by_action) > 1
GROUP BY ALL
ORDER BY actions DESC, action_taken, action_name, site, aircraft_type
