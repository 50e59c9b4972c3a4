-- Whether each planted cause is found, and whether its part is also given a cause that it has not.
WITH truth AS (
  SELECT cause, family_niin AS part_key, culprit FROM read_csv($1 || '/truth/causes.csv', all_varchar = true)
), found AS (
  SELECT pattern AS cause, part_key, NULL AS culprit FROM part_life WHERE pattern IN ('wear_out', 'infant_mortality')
  UNION SELECT 'bad_aircraft', part_key, aircraft FROM aircraft_outlier
  UNION SELECT 'bad_unit', part_key, serial_number FROM serial_outlier
  UNION SELECT 'modification', part_key, NULL FROM modification_effect WHERE verdict = 'helped'
  UNION SELECT 'slow_trend', part_key, NULL FROM part_trend WHERE is_rising
  UNION SELECT 'new_malfunction', part_key, NULL FROM alert_cause WHERE is_significant AND value = '900'
), judged AS (
  SELECT
    t.cause, part_key,
    bool_or(f.cause = t.cause AND f.culprit IS NOT DISTINCT FROM t.culprit) AS is_found,
    -- A step is a rise too.
    bool_or((f.cause <> t.cause OR f.culprit IS DISTINCT FROM t.culprit) AND f.cause IS NOT NULL
      AND NOT (f.cause = 'slow_trend' AND t.cause = 'new_malfunction')) AS is_misread
  FROM truth AS t LEFT JOIN found AS f USING (part_key)
  GROUP BY ALL
)
SELECT
  replace(cause, '_', ' ') AS label, count(*) AS "Planted", count(*) FILTER (is_found) AS "Found",
  count(*) FILTER (is_misread) AS "Given another cause",
  count(*) FILTER (part_key IN (SELECT part_key FROM part_alert WHERE is_current)) AS "Alerts",
  count(*) FILTER (wuc[:2] IN (SELECT wuc FROM wuc_alert WHERE is_current AND aircraft_type = 'F-18')) AS "Its system alerts"
FROM judged JOIN part USING (part_key)
GROUP BY label
ORDER BY label
