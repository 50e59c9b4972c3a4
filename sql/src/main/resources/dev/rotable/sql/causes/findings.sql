-- The surest of each kind of cause.
WITH found AS (
  SELECT 1 AS kind, q_value, part_key, aircraft_type, 'Why it is getting worse' AS lead, finding
  FROM alert_cause
  SEMI JOIN (FROM part_alert WHERE is_current) USING (part_key, month)
  WHERE is_significant
  UNION ALL
  SELECT 2, q_value, part_key, aircraft_type, 'Slowly getting worse', finding
  FROM part_trend
  WHERE is_rising AND step_month IS NULL
  UNION ALL
  SELECT
    if(pattern = 'wear_out', 3, 4), q_value, part_key, NULL, if(pattern = 'wear_out', 'Wear-out', 'Infant mortality'),
    concat_ws(' ', regexp_replace(finding, '^[^:]*: removals', 'Removals'), caveat)
  FROM part_life
  WHERE pattern IN ('wear_out', 'infant_mortality')
  UNION ALL
  SELECT 5, q_value, part_key, NULL, 'Bad aircraft', finding FROM aircraft_outlier
  UNION ALL
  SELECT 6, q_value, part_key, NULL, 'Bad unit', finding FROM serial_outlier
  UNION ALL
  SELECT 7, q_value, part_key, NULL, 'Modification', finding FROM modification_effect WHERE verdict IN ('helped', 'worse')
  UNION ALL
  -- A system is named only if no part of it has an alert of its own.
  SELECT 8, q_value, NULL, NULL, 'A system is getting worse', format(
    'System {}{} had {} in the three months to {}. At its earlier rate, {:.1f} were expected.',
    wuc, coalesce(' of the ' || aircraft_type, ''), stored.counted(recent_defects, 'defect'), strftime(month, '%B %Y'), expected_defects)
  FROM wuc_alert
  WHERE is_current AND NOT EXISTS (
    FROM stored.defect AS d WHERE d.system = wuc AND d.part_key IN (SELECT part_key FROM part_alert WHERE is_current))
), surest AS (
  SELECT *, count(*) OVER (PARTITION BY kind) - 1 AS others
  FROM found
  QUALIFY row_number() OVER (PARTITION BY kind ORDER BY q_value, part_key, aircraft_type, finding) = 1
)
SELECT
  concat(lead, ': ', label || coalesce(' on the ' || aircraft_type, '') || '. ', finding,
    if(others = 0, '', format(' The view {} has {:,} more of this kind.',
      ['alert_cause', 'part_trend', 'part_life', 'part_life', 'aircraft_outlier', 'serial_outlier', 'modification_effect', 'wuc_alert'][kind],
      others))) AS finding
FROM surest
LEFT JOIN stored.part_label USING (part_key)
ORDER BY kind
