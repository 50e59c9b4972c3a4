SELECT part_key, name AS nomenclature, wuc, aircraft_type, recent_events, rate_per_1000_hours, mean_rate, alert_sigmas, alert_level
FROM alert_level
LEFT JOIN stored.part_label USING (part_key)
WHERE month = $1 AND is_exceeded
ORDER BY round(recent_events * (1 - alert_level / rate_per_1000_hours), 6) DESC, part_key, wuc, aircraft_type
