-- For the latest alert on each type.
SELECT aircraft_type, month, factor, value, recent_removals, recent_share, earlier_removals, earlier_share, q_value, is_significant
FROM alert_cause
WHERE part_key = $1
QUALIFY month = max(month) OVER (PARTITION BY aircraft_type)
ORDER BY q_value, aircraft_type, factor, value
