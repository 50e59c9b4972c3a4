-- Whether each planted cause is found, and whether any planted part is given a cause that it has not.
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
    t.cause, f.cause AS found_cause,
    f.cause = t.cause AND f.culprit IS NOT DISTINCT FROM t.culprit AS is_right
  FROM truth AS t JOIN found AS f USING (part_key)
)
SELECT
  '' AS label, 1 AS "Fleets",
  count(*) FILTER (is_right AND cause = 'wear_out') AS "Wear-out",
  count(*) FILTER (is_right AND cause = 'infant_mortality') AS "Infant mortality",
  count(*) FILTER (is_right AND cause = 'bad_aircraft') AS "Bad aircraft",
  count(*) FILTER (is_right AND cause = 'bad_unit') AS "Bad unit",
  count(*) FILTER (is_right AND cause = 'slow_trend') AS "Slow trend",
  (SELECT count(*) FROM part_alert JOIN truth USING (part_key) WHERE is_current AND cause = 'slow_trend') AS "Its alert",
  (SELECT count(*) FROM part_alert JOIN truth USING (part_key) WHERE is_current AND cause = 'new_malfunction') AS "Step's alert",
  (SELECT count(*) FROM wuc_alert WHERE is_current AND wuc = '74' AND aircraft_type = 'F-18') AS "Its system's",
  count(*) FILTER (is_right AND cause = 'new_malfunction') AS "Its malfunction",
  count(*) FILTER (is_right AND cause = 'modification') AS "Modification",
  -- A rate does rise after a step, and while new units wear in.
  least(1, count(*) FILTER (NOT is_right AND NOT (found_cause = 'slow_trend' AND cause IN ('new_malfunction', 'wear_out')))) AS "Any wrong cause"
FROM judged
