SELECT site, scenario, aircraft, days_to_a_tenth_down, horizon_days, down_p50, down_p05, down_p95
FROM stored.endurance
WHERE is_judged
ORDER BY days_to_a_tenth_down NULLS LAST, site
