SELECT aircraft_type, month, recent_events, rate_per_1000_hours, mean_rate, alert_sigmas, alert_level, is_exceeded
FROM alert_level
WHERE part_key = $1
ORDER BY aircraft_type, month
