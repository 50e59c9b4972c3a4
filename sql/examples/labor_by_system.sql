-- The three systems of each aircraft type that take the most man-hours for each flight hour.
SELECT aircraft_type, wuc AS system, man_hours_per_flight_hour, failures, aborts
FROM wuc_reliability_overall
WHERE wuc_level = 2 AND flight_hours > 0
QUALIFY row_number() OVER (PARTITION BY aircraft_type ORDER BY man_hours DESC, wuc) <= 3
ORDER BY aircraft_type, man_hours_per_flight_hour DESC;
