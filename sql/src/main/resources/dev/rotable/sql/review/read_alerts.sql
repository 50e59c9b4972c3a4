-- This month's alerts, and those of the month before. One that is gone has cleared only if the month
-- had covered hours with which to test it.
WITH alert AS (
  SELECT aircraft_type, part_key, NULL AS wuc, month, recent_removals AS recent, expected_removals AS expected, q_value FROM part_alert
  UNION ALL
  SELECT aircraft_type, NULL, wuc, month, recent_defects, expected_defects, q_value FROM wuc_alert
), run AS (
  SELECT *, stored.month_number(month) - row_number() OVER (PARTITION BY aircraft_type, part_key, wuc ORDER BY month) AS run
  FROM alert
  WHERE month <= $1
), latest AS (
  SELECT *, min(month) OVER (PARTITION BY aircraft_type, part_key, wuc, run) AS since
  FROM run
  QUALIFY month = max(month) OVER (PARTITION BY aircraft_type, part_key, wuc) AND month >= $1 - INTERVAL 1 MONTH
)
SELECT
  CASE
    WHEN since = $1 THEN 'new'
    WHEN a.month = $1 THEN 'continuing'
    WHEN tested.month IS NOT NULL THEN 'cleared'
    ELSE 'not_tested'
  END AS status,
  a.part_key, coalesce(name, system_name) AS nomenclature, wuc, a.aircraft_type, since AS alert_since,
  if(a.month = $1, recent, NULL) AS recent_events, if(a.month = $1, expected, NULL) AS expected_events,
  if(a.month = $1, q_value, NULL) AS q_value, if(a.month = $1, why, NULL) AS why
FROM latest AS a
LEFT JOIN stored.type_month AS tested ON tested.aircraft_type IS NOT DISTINCT FROM a.aircraft_type AND tested.month = $1
LEFT JOIN stored.part_label AS l ON l.part_key = a.part_key
LEFT JOIN stored.ata_chapter AS c ON c.chapter = wuc AND c.aircraft_type IS NOT DISTINCT FROM a.aircraft_type
LEFT JOIN stored.alert_reason AS r
  ON r.part_key = a.part_key AND r.aircraft_type IS NOT DISTINCT FROM a.aircraft_type AND r.month = a.month
ORDER BY list_position(['new', 'continuing', 'cleared', 'not_tested'], status), a.part_key IS NULL, a.q_value, a.part_key, wuc, a.aircraft_type
