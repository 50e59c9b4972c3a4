SELECT aircraft_type, month, is_current, recent_removals, expected_removals, rate_ratio, q_value
FROM part_alert
WHERE part_key = $1
ORDER BY month DESC, aircraft_type
