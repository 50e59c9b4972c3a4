-- The site that is worst off at the longest horizon.
WITH bounds AS (
  SELECT
    site, horizon_days,
    max(awp) FILTER (scenario = 'LO') AS most,
    max(awp) FILTER (scenario = 'HI') AS least,
    max(probability_of_lasting) FILTER (scenario = 'LO') AS chance
  FROM awp_air_wing
  WHERE tolerated = 0
  GROUP BY site, horizon_days
  ORDER BY horizon_days DESC, most DESC, site
  LIMIT 1
)
SELECT format(
  'After {} without resupply, if every part fails at just its mean rate, {} has {} maintenance {} awaiting parts{}{}.{}',
  stored.counted(b.horizon_days, 'day'),
  coalesce(b.site, 'the air wing'),
  CASE
    WHEN most = 0 THEN 'no'
    WHEN most = least THEN format('{:,}', most)
    ELSE format('{:,} to {:,}', least, most)
  END,
  if(most = 1, 'action', 'actions'),
  if(most > least, ' (with high and low estimates of its stock)', ''),
  CASE
    WHEN part_key IS NOT NULL THEN format(
      '; the worst part is {}, short from day {}',
      coalesce(nomenclature || ' (' || part_key || ')', part_key), runs_out_day)
    WHEN chance IS NOT NULL THEN format(
      ', but by chance some action waits in {:.0f}% of simulated runs', 100 * (1 - chance))
    ELSE ''
  END,
  coalesce((
    SELECT format(' Chance makes it worse: the median simulated run has {}.',
      if(min(awp_p50) = max(awp_p50), format('{:,}', max(awp_p50)), format('{:,} to {:,}', min(awp_p50), max(awp_p50))))
    FROM awp_projection AS p
    WHERE p.site IS NOT DISTINCT FROM b.site AND p.day = b.horizon_days
      AND p.aircraft_type IS NULL AND p.scenario IN ('LO', 'HI')
    HAVING max(awp_p50) > b.most), ''))
FROM bounds AS b
LEFT JOIN awp_shortfall AS s
  ON s.site IS NOT DISTINCT FROM b.site AND s.horizon_days = b.horizon_days
    AND scenario = 'LO' AND rank = 1
