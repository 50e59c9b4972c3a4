SELECT aircraft, site, aircraft_type, sum(quantity) AS failures
FROM maf
WHERE is_failure AND aircraft IS NOT NULL
GROUP BY ALL
ORDER BY failures DESC, aircraft, site, aircraft_type
