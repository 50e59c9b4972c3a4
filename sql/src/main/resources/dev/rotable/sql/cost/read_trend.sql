SELECT aircraft_type, month, flight_hours, covered_hours, cost, cost_per_flight_hour, labor_hours_per_flight_hour
FROM dependability_cost_trend
WHERE window_months = 1
ORDER BY aircraft_type, month
