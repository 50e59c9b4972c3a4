-- For each screen, the parts or systems with no planted cause that it tests, and how many of them it flags.
WITH planted AS (SELECT part_key, wuc[:2] AS wuc FROM part WHERE part_key LIKE '019999___'), tested AS (
  SELECT 'life' AS screen, part_key, NULL AS wuc, pattern IN ('wear_out', 'infant_mortality') AS is_flagged
  FROM part_life WHERE q_value IS NOT NULL
  UNION ALL
  SELECT 'aircraft', part_key, NULL, part_key IN (SELECT part_key FROM aircraft_outlier WHERE part_key IS NOT NULL)
  FROM part_life WHERE events + removals_without_age >= 3
  UNION ALL
  SELECT DISTINCT 'aircraft by system', NULL, wuc, wuc IN (SELECT wuc FROM aircraft_outlier WHERE wuc IS NOT NULL) FROM wuc_trend
  UNION ALL
  SELECT DISTINCT 'unit', part_key, NULL, part_key IN (SELECT part_key FROM serial_outlier) FROM repeat_serial
  UNION ALL SELECT 'trend', part_key, NULL, is_rising FROM part_trend
  UNION ALL SELECT 'system trend', NULL, wuc, is_rising FROM wuc_trend
  UNION ALL
  SELECT 'system alert', NULL, wuc, (aircraft_type, wuc) IN (SELECT (aircraft_type, wuc) FROM wuc_alert WHERE is_current) FROM wuc_trend
  UNION ALL SELECT 'modification', part_key, NULL, verdict IN ('helped', 'worse') FROM modification_effect WHERE q_value IS NOT NULL
  UNION ALL
  SELECT 'alert level', part_key, NULL, is_exceeded FROM alert_level JOIN current_month USING (aircraft_type, month) WHERE part_key IS NOT NULL
), steady AS (
  FROM tested ANTI JOIN planted USING (part_key) ANTI JOIN planted USING (wuc)
  UNION ALL
  -- The alerts that no malfunction, aircraft or unit is behind.
  SELECT 'why it alerted', part_key, NULL, (part_key, month) IN (SELECT (part_key, month) FROM alert_cause WHERE is_significant)
  FROM part_alert
  WHERE part_key NOT IN (SELECT part_key FROM part WHERE nomenclature IN ('TRANSMITTER,RADAR', 'VALVE,BLEED AIR', 'GYRO,RATE', 'CARD,FLIGHT CONTROL') AND part_key LIKE '019999___')
)
SELECT screen, count(*) AS "Tested", count(*) FILTER (is_flagged) AS "Flagged"
FROM steady
WHERE $1 IS NOT NULL
GROUP BY screen
ORDER BY screen
