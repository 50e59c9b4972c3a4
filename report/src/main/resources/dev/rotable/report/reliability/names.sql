SELECT nomenclature, sum(failures) AS failures
FROM (
$reliability/names_by_site
)
GROUP BY ALL
ORDER BY failures DESC, nomenclature
