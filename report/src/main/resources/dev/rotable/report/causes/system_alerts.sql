SELECT
  wuc, aircraft_type, month AS latest_alert, is_current, recent_defects,
  round(expected_defects, 1) AS expected_defects, round(rate_ratio, 2) AS rate_ratio, q_value
FROM wuc_alert
QUALIFY month = max(month) OVER (PARTITION BY wuc, aircraft_type)
ORDER BY is_current DESC, q_value, wuc, aircraft_type
