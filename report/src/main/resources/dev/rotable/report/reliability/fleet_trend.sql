SELECT
  aircraft_type, month, round(flight_hours, 1) AS flight_hours, failures,
  round(mtbf, 3) AS mtbf, round(mtbf_lower, 3) AS mtbf_lower, round(mtbf_upper, 3) AS mtbf_upper
FROM fleet_reliability
WHERE window_months = 3 AND flight_hours > 0
  AND month <= coalesce((SELECT max(month) FROM current_month), month)
ORDER BY month DESC, flight_hours DESC, aircraft_type
