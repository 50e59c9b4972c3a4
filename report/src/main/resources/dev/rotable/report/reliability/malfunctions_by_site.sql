SELECT malfunction, site, aircraft_type, sum(quantity) AS failures
FROM maf
WHERE is_failure AND malfunction IS NOT NULL
GROUP BY ALL
ORDER BY failures DESC, malfunction, site, aircraft_type
