WITH total AS (
  SELECT
    (SELECT sum(failures) FROM activity_by_month) AS all_failures,
    (SELECT sum(unscheduled_removals) FROM activity_by_month) AS all_removals,
    (SELECT stored.steady_sum(flight_hours) FROM stored.flight) AS all_hours,
    (SELECT stored.steady_sum(man_hours) FROM stored.maf) AS all_labour,
    (SELECT sum(quantity) FROM stored.supply) AS all_units
), stake AS (
  SELECT
    counted_as, count(*) AS pairs, sum(failures) AS failures, sum(unscheduled_removals) AS removals,
    stored.steady_sum(flight_hours) AS hours, sum(units_ordered) AS units, stored.steady_sum(man_hours) AS labour
  FROM possible_duplicate
  GROUP BY counted_as
), doubt AS (
  -- The first pair of the commonest sort.
  SELECT counted_as, first(pair ORDER BY alike DESC, pair) AS pair
  FROM (
    SELECT
      counted_as, count(*) AS alike,
      min({source: source, "row": source_row, other_source: other_source, other_row: other_source_row, reason: reason, key: suggested_key}) AS pair
    FROM possible_duplicate
    GROUP BY counted_as, reason, suggested_key)
  GROUP BY counted_as
), moved AS (
  SELECT counted_as, string_agg(format(
    '{} by up to {:,} of {:,}', what, ceil(amount)::BIGINT, ceil(whole)::BIGINT), '; ' ORDER BY rank) AS moves
  FROM stake, total, LATERAL (VALUES
    (1, 'failures', failures, all_failures), (2, 'unscheduled removals', removals, all_removals),
    (3, 'flight hours', hours, all_hours), (4, 'units ordered', units, all_units),
    (5, 'man-hours', labour, all_labour)) AS figure (rank, what, amount, whole)
  WHERE amount > 0
  GROUP BY counted_as
)
SELECT finding
FROM (
  SELECT 3 - counted_as AS rank, concat_ws(' ',
    format(
      CASE
        WHEN counted_as = 2 THEN if(pairs = 1, '{} of rows counts as two events, but may be one.', '{} of rows count as two events each, but may be one.')
        ELSE if(pairs = 1, '{} of rows counts as one event, but may be two.', '{} of rows count as one event each, but may be two.')
      END, stored.counted(pairs, 'pair')),
    coalesce(
      format('That could {} {}.', if(counted_as = 2, 'lower', 'raise'), moves),
      'That would change no count of failures, hours or orders.'),
    format('{} row {} of {} and row {}{}, {}.',
      if(pairs = 1, 'In', 'For example, in'), pair.row, pair.source, pair.other_row,
      if(pair.source = pair.other_source, '', ' of ' || pair.other_source), pair.reason),
    if(pair.key IS NULL, '', format('If such rows are one event, give their files key: [{}] under files in rotable.yaml.', pair.key))
    || if(pair.key IS NULL,
      'To settle it, export a column that numbers the records, and give the files key: [YOUR HEADER] under files in rotable.yaml.',
      ' If they are two, name a column that tells them apart in that key too.'),
    'The view possible_duplicate lists the pairs.') AS finding
  FROM stake
  JOIN doubt USING (counted_as)
  LEFT JOIN moved USING (counted_as)
  UNION ALL
  SELECT 0, (
    SELECT format('{} ends in the middle of row {}, so records may be missing unless another export has them.{}', source, source_row,
      if(count(*) OVER () = 1, '', format(' So {} {}.', if(count(*) OVER () = 2, 'does', 'do'), stored.counted(count(*) OVER () - 1, 'other file'))))
    FROM rejected_record WHERE reason LIKE '%The file ends in the middle of this row%' ORDER BY source, source_row LIMIT 1)
  UNION ALL
  SELECT 3, (
    SELECT format(
      '{0} changes {2} of {1}, because its name sorts later, although its records end earlier. If {1} is the newer export, forget it and load it again.',
      older.source, newer.source, stored.counted(count(DISTINCT source_row), 'record'))
    FROM staged.overruled
    JOIN stored.feed AS newer USING (feed)
    JOIN stored.feed AS older ON older.feed = by_feed
    GROUP BY older.source, newer.source
    ORDER BY count(DISTINCT source_row) DESC, older.source, newer.source LIMIT 1)
  UNION ALL
  SELECT 3, format(
    '{} under more than one spelling, as {} is also {}. Each counts as one aircraft, and the view aircraft_spelling lists them.',
    if(count(DISTINCT aircraft) = 1, '1 aircraft goes', format('{:,} aircraft go', count(DISTINCT aircraft))),
    min(aircraft), first(written ORDER BY aircraft, written))
  FROM aircraft_spelling
  WHERE resembles IS NULL
  HAVING count(*) > 0
  UNION ALL
  SELECT 4, (
    SELECT format(
      '{0} and {1} look alike, but one file has both, so they count as two aircraft. If they are one, write values: {{aircraft: {{"{0}": "{1}"}}}} under files in rotable.yaml.{2}',
      written, resembles,
      if(count(*) OVER () = 1, '', format(' The view aircraft_spelling has {:,} more.', count(*) OVER () - 1)))
    FROM aircraft_spelling WHERE resembles IS NOT NULL ORDER BY written LIMIT 1)
  UNION ALL
  SELECT 5, format(
    '{} of hours {} also given in detail by another file, so those hours count once.',
    stored.counted(count(*), 'total'), if(count(*) = 1, 'is', 'are'))
  FROM (SELECT DISTINCT record_source, record_source_row FROM merged_row WHERE role = 'total')
  HAVING count(*) > 0
)
WHERE finding IS NOT NULL
ORDER BY rank, finding
