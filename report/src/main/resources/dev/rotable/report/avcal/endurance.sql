WITH wing AS (SELECT site, sum(aircraft)::BIGINT AS aircraft FROM avcal_aircraft GROUP BY site)
SELECT
  p.site, scenario, aircraft,
  min(day) FILTER (down_p50 >= coalesce(aircraft / 10, 1) AND down_p50 > 0) AS days_to_a_tenth_down,
  max(day) AS horizon_days,
  arg_max(down_p50, day) AS down_p50, arg_max(down_p05, day) AS down_p05,
  arg_max(down_p95, day) AS down_p95
FROM awp_projection AS p
JOIN wing ON wing.site IS NOT DISTINCT FROM p.site
WHERE aircraft_type IS NULL AND scenario IN ('ALLOWANCE', 'LO')
GROUP BY p.site, scenario, aircraft
QUALIFY scenario = min(scenario) OVER (PARTITION BY p.site)
ORDER BY days_to_a_tenth_down NULLS LAST, site
