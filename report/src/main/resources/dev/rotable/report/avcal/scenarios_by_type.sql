SELECT site, aircraft_type, horizon_days, scenario, awp, bad_parts
FROM awp_summary
WHERE tolerated = 0
ORDER BY site, horizon_days DESC, awp DESC, scenario, aircraft_type
