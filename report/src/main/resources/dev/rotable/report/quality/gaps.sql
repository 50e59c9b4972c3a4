SELECT site, aircraft_type, first_day, last_day, last_day - first_day + 1 AS days_left_out, status, reason
FROM coverage_gap
ORDER BY days_left_out DESC, site, aircraft_type, first_day
