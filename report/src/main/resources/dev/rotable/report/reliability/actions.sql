SELECT action_taken, action_name, sum(actions) AS actions, sum(failures) AS failures
FROM (
$reliability/actions_by_site
)
GROUP BY ALL
ORDER BY actions DESC, action_taken, action_name
