-- The site that lasts least. Each figure names the stock that it rests on.
WITH worst AS (FROM stored.endurance WHERE rank = 1),
culprit AS (
  SELECT w.*, label, s.part_key, s.stock AS units, runs_out_day
  FROM worst AS w
  JOIN awp_shortfall AS s
    ON s.site IS NOT DISTINCT FROM w.site AND s.scenario = w.scenario
    AND s.horizon_days = w.horizon_days AND s.rank = 1
  JOIN stored.part_label USING (part_key)
),
unlisted AS (
  SELECT any_value(name) AS name, count(*) AS parts, count(*) FILTER (allowance IS NULL) AS lacking
  FROM avcal_part AS p
  JOIN worst AS w ON w.site IS NOT DISTINCT FROM p.site
  WHERE scenario = 'ALLOWANCE' AND demands > 0
)
SELECT finding
FROM (
  SELECT 1 AS rank, format(
    'Without resupply, {} lasts {} on its {}{} before {} down for parts, in the median simulated run. After {}, {} down{}.{}',
    name, span, stock,
    if(scenario = 'LO' AND NOT is_guess, ' (the least that explains how its demands were filled)', ''),
    if(aircraft > 10, format('{:,} of its {:,} aircraft are', ceil(aircraft / 10)::BIGINT, aircraft), 'an aircraft is'),
    stored.counted(horizon_days, 'day'),
    CASE down_p50 WHEN 0 THEN 'none is' WHEN 1 THEN 'one is' ELSE format('{:,} are', down_p50) END,
    if(down_p05 < down_p95, format(' ({:,} to {:,} in nine runs out of ten)', down_p05, down_p95), ''),
    if(is_guess, ' No record tells its stock or its waits for parts, so this is for the least stock that would never have run out. The real one may be far from it.', '')) AS finding
  FROM worst
  UNION ALL
  SELECT 2, nullif(concat_ws(' ',
    (SELECT format('By day {}, the part that holds up most work at {} is {}. The {} has {} of it{}.',
       horizon_days, name, label, stock, if(units = 0, 'none', format('{:,}', units)),
       coalesce(', and at average demand it is short from day ' || runs_out_day, ''))
     FROM culprit),
    (SELECT format('The allowance list lacks {:,} of the {} demanded at {}, so the simulation stocks none of {}.',
       lacking, stored.counted(parts, 'part'), name, if(lacking = 1, 'it', 'those'))
     FROM unlisted WHERE lacking > 0)), '')
  UNION ALL
  SELECT 3, format(
    'On its reconstructed stock (the least that explains how its demands were filled), {} would last {}.{}',
    e.name, e.span,
    coalesce((
      SELECT format(' That stock has {:,} of {}.', reconstructed_level, label)
      FROM culprit AS c
      JOIN avcal_part AS p ON p.site IS NOT DISTINCT FROM c.site AND p.part_key = c.part_key
      WHERE reconstructed_level <> units), ''))
  FROM stored.endurance AS e
  JOIN worst AS w ON w.site IS NOT DISTINCT FROM e.site
  WHERE NOT e.is_judged AND NOT e.is_guess
  UNION ALL
  SELECT 4, format('Elsewhere, {}.{}',
    string_agg(format('{} lasts {} on its {}', name, span, stock), '; ' ORDER BY rank) FILTER (rank <= 4),
    if(max(rank) > 4, format(' The report lists all {:,} sites.', max(rank)), ''))
  FROM stored.endurance
  WHERE rank > 1
  HAVING count(*) > 0
  UNION ALL
  -- A site that was not simulated has only its expected values.
  (SELECT 5, format(
    'After {} without resupply on its {}, {} has {} awaiting parts if every part fails at exactly its average rate. It was not simulated, and chance would make it worse.',
    stored.counted(horizon_days, 'day'), if(scenario = 'ALLOWANCE', 'allowance', 'reconstructed stock'),
    coalesce(site, 'the fleet'), stored.counted(awp, 'maintenance action'))
  FROM awp_air_wing AS a
  WHERE tolerated = 0 AND scenario IN ('ALLOWANCE', 'LO')
    AND NOT EXISTS (FROM stored.endurance AS e WHERE e.site IS NOT DISTINCT FROM a.site)
  ORDER BY scenario, horizon_days DESC, awp DESC, site
  LIMIT 1)
)
WHERE finding IS NOT NULL
ORDER BY rank
