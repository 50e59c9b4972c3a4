WITH worst AS (
  SELECT part_key, aircraft_type, failures, mtbf, caveat
  FROM part_reliability_overall
  WHERE mtbf IS NOT NULL
  ORDER BY failures DESC, part_key, aircraft_type
  LIMIT 1
),
-- Each part's strongest alert, the current ones first.
rising AS (
  SELECT *
  FROM (
    SELECT * FROM part_alert
    QUALIFY row_number() OVER (
      PARTITION BY part_key ORDER BY is_current DESC, p_value, month, aircraft_type) = 1)
  ORDER BY is_current DESC, p_value, part_key
  LIMIT 2
)
SELECT finding
FROM (
  SELECT p_value - is_current::INTEGER AS rank, format(
    '{}: {}{} was removed {} in the three months to {}. At its earlier rate, {:.1f} removals were expected.{}',
    if(is_current, 'Getting worse', 'Rose earlier'), label, coalesce(' on the ' || aircraft_type, ''),
    if(recent_removals = 1, 'once', format('{:,} times', recent_removals)),
    strftime(month, '%B %Y'), expected_removals, if(is_current, '', ' It has no alert now.')) AS finding
  FROM rising JOIN stored.part_label USING (part_key)
  UNION ALL
  SELECT 2, 'No part''s removal rate has risen by more than chance explains.'
  WHERE NOT EXISTS (FROM rising)
    AND (FROM stored.screening)
  UNION ALL
  SELECT 3, format(
    'Fails most: {}{} failed {}. On average an installed unit flies {} {} between failures (MTBF).{}',
    label, coalesce(' on the ' || aircraft_type, ''),
    if(failures = 1, 'once', format('{:,} times', failures)),
    if(mtbf < 0.95, format('{:.2g}', mtbf), format('{:,}', round(mtbf)::BIGINT)),
    if(mtbf >= 0.95 AND round(mtbf) = 1, 'hour', 'hours'),
    coalesce(' ' || replace(caveat, 'Rests on', 'This MTBF rests on'), ''))
  FROM worst JOIN stored.part_label USING (part_key)
  UNION ALL
  -- Without flight hours there are no rates, and plain counts are the most that can be said.
  SELECT rank, finding
  FROM (VALUES
    (4, (
      SELECT format('Fails most: {}, with {:,} of the {} that name a part.',
        label, failures, stored.counted(sum(failures) OVER (), 'failure'))
      FROM activity_by_part JOIN stored.part_label USING (part_key)
      WHERE failures > 0 ORDER BY failures DESC, part_key LIMIT 1)),
    (5, concat_ws(' ',
      (SELECT format('The system with most failures is {}{}, with {:,}.', wuc, coalesce(' (' || system_name || ')', ''), failures)
       FROM activity_by_system WHERE wuc_level = 2 AND failures > 0 ORDER BY failures DESC, wuc, system_name LIMIT 1),
      (SELECT format('The ATA section with most is {}-{}, with {:,}.', wuc[:2], wuc[3:], failures)
       FROM activity_by_system WHERE wuc_level = 4 AND system_name IS NOT NULL AND failures > 0
       ORDER BY failures DESC, wuc LIMIT 1))),
    (6, concat_ws(' ',
      (SELECT format('The month with most failures is {}, with {:,}.', strftime(month, '%B %Y'), failures)
       FROM activity_by_month WHERE failures > 0 ORDER BY failures DESC, month LIMIT 1),
      (SELECT format('The aircraft with most failures is {}, with {:,}.',
         regexp_replace(aircraft, '^\d+$', 'number \0'), sum(failures)::BIGINT)
       FROM activity_by_aircraft WHERE aircraft IS NOT NULL AND failures > 0
       GROUP BY aircraft ORDER BY sum(failures) DESC, aircraft LIMIT 1),
      (SELECT format('The commonest malfunction code is {}, with {:,}.', malfunction, failures)
       FROM activity_by_malfunction WHERE malfunction IS NOT NULL AND failures > 0
       ORDER BY failures DESC, malfunction LIMIT 1)))
  ) AS counted (rank, finding)
  WHERE finding <> '' AND NOT EXISTS (FROM flight)
)
ORDER BY rank, finding
