SELECT site, scenario, day, down_p50, down_p05, down_p95
FROM awp_projection
WHERE aircraft_type IS NULL
QUALIFY day = 1 OR day = max(day) OVER () OR day % ceil(max(day) OVER () / 45) = 0
ORDER BY site, scenario, day
