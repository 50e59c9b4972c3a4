SELECT
  part_key, name AS nomenclature, aircraft_type, month AS latest_alert, factor, value, recent_removals,
  recent_share, earlier_share, q_value
FROM alert_cause
LEFT JOIN stored.part_label USING (part_key)
QUALIFY month = max(month) OVER (PARTITION BY part_key, aircraft_type) AND is_significant
ORDER BY latest_alert DESC, q_value, part_key, aircraft_type, factor, value
