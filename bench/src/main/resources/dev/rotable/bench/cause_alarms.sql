-- Whether each screen flags anything of a part or a system that has no planted cause.
WITH planted AS (SELECT part_key, wuc[:2] AS wuc FROM part WHERE part_key LIKE '01999900_'), flag AS (
  SELECT 'life' AS screen, part_key, NULL AS wuc FROM part_life WHERE pattern IN ('wear_out', 'infant_mortality')
  UNION ALL SELECT 'aircraft', part_key, wuc FROM aircraft_outlier
  UNION ALL SELECT 'serial', part_key, NULL FROM serial_outlier
  UNION ALL SELECT 'trend', part_key, NULL FROM part_trend WHERE is_rising
  UNION ALL SELECT 'system trend', NULL, wuc FROM wuc_trend WHERE is_rising
  UNION ALL SELECT 'system alert', NULL, wuc FROM wuc_alert WHERE is_current
  UNION ALL SELECT 'modification', part_key, NULL FROM modification_effect WHERE verdict IN ('helped', 'worse')
  UNION ALL SELECT 'why', part_key, NULL FROM alert_cause WHERE is_significant
  UNION ALL SELECT 'alert level', part_key, NULL FROM alert_level JOIN current_month USING (aircraft_type, month)
    WHERE is_exceeded AND part_key IS NOT NULL
)
SELECT
  '' AS label, 1 AS "Fleets",
  least(1, count(*) FILTER (screen = 'life')) AS "Life",
  least(1, count(*) FILTER (screen = 'aircraft')) AS "Aircraft",
  least(1, count(*) FILTER (screen = 'serial')) AS "Unit",
  least(1, count(*) FILTER (screen = 'trend')) AS "Trend",
  least(1, count(*) FILTER (screen = 'system trend')) AS "System trend",
  least(1, count(*) FILTER (screen = 'system alert')) AS "System alert",
  least(1, count(*) FILTER (screen = 'modification')) AS "Modification",
  least(1, count(*) FILTER (screen = 'why')) AS "Why",
  least(1, count(*) FILTER (screen = 'alert level')) AS "Alert level"
FROM flag
ANTI JOIN planted USING (part_key)
ANTI JOIN planted USING (wuc)
WHERE $1 IS NOT NULL
