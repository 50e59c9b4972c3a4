SELECT
  part_key, name AS nomenclature, aircraft_type, month AS latest_alert, is_current, recent_removals,
  round(expected_removals, 1) AS expected_removals, round(rate_ratio, 2) AS rate_ratio, q_value
FROM part_alert
LEFT JOIN stored.part_label USING (part_key)
QUALIFY month = max(month) OVER (PARTITION BY part_key, aircraft_type)
ORDER BY is_current DESC, q_value, part_key, aircraft_type
