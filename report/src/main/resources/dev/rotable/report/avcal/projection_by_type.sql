SELECT site, aircraft_type, scenario, day, down_p50, down_p05, down_p95
FROM awp_projection
WHERE aircraft_type IS NOT NULL
QUALIFY day = 1 OR day = max(day) OVER () OR day % ceil(max(day) OVER () / 18) = 0
ORDER BY site, aircraft_type, scenario, day
