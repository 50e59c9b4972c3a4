SELECT
  aircraft, site, aircraft_type, round(failures_per_1000_hours, 1) AS failures_per_1000_hours, rated_failures,
  round(covered_hours) AS covered_hours, failures
FROM aircraft_reliability
WHERE covered_hours > 0
ORDER BY failures_per_1000_hours DESC, aircraft
