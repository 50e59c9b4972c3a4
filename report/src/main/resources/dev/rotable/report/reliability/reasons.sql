SELECT reason, sum(actions) AS actions, sum(failures) AS failures
FROM (
$reliability/reasons_by_site
)
GROUP BY ALL
ORDER BY actions DESC, reason
