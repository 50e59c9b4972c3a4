SELECT
  aircraft_type, month, round(covered_hours, 1) AS covered_hours, rated_failures,
  round(mtbf, 3) AS mtbf, round(mtbf_lower, 3) AS mtbf_lower, round(mtbf_upper, 3) AS mtbf_upper,
  caveat
FROM fleet_reliability
WHERE window_months = 3 AND covered_hours > 0
  AND month <= coalesce((SELECT max(month) FROM current_month), month)
ORDER BY month DESC, covered_hours DESC, aircraft_type
