SELECT aircraft, site, aircraft_type, failures
FROM aircraft_reliability
WHERE covered_hours = 0
ORDER BY failures DESC, aircraft
