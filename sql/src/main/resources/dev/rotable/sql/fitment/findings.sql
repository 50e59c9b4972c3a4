-- The clearest part of each pattern.
WITH clearest AS (
  SELECT
    pattern, note, aircraft_type, part_key,
    count(*) OVER (PARTITION BY pattern) - 1 AS others
  FROM part_fitment
  WHERE note IS NOT NULL
  QUALIFY row_number() OVER (PARTITION BY pattern ORDER BY p_value, part_key, aircraft_type) = 1
)
SELECT finding FROM (
  SELECT
    list_position(['first_seen', 'few_aircraft', 'last_seen'], pattern) AS rank,
    format('{}{}: {}{}',
      upper(label[1]) || label[2:],
      coalesce(' on the ' || aircraft_type, ''),
      note,
      if(pattern = 'installation_records', '', ' Installation records would tell.')
        || if(others = 0, '', format(' The view part_fitment has {} like it.', stored.counted(others, 'more part')))) AS finding
  FROM clearest
  JOIN stored.part_label USING (part_key)
  UNION ALL
  SELECT 5, format(
    '{} no date, or a serial number but no aircraft, and so {} not change the hours of any part.',
    if(count(*) = 1, 'One installation record has', format('{:,} installation records have', count(*))),
    if(count(*) = 1, 'does', 'do'))
  FROM installation
  WHERE NOT tells_fitment AND EXISTS (FROM flight)
  HAVING count(*) > 0
)
ORDER BY rank NULLS LAST, finding
