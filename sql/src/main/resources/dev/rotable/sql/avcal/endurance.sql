-- The sites where some record tells how long a demand waited. Elsewhere every demand looks filled
-- at once, and the reconstructed levels say nothing of the real stock.
CREATE TABLE stored.site_with_waits AS
SELECT site FROM supply UNION SELECT site FROM maf WHERE awp_hours IS NOT NULL;

-- How long each site lasts without resupply: until the median simulated run has a tenth of its
-- aircraft down, or one if their number is unknown. A site is judged on its allowance if it has
-- one, and those sites come first.
CREATE TABLE stored.endurance AS
WITH wing AS (SELECT site, sum(aircraft)::BIGINT AS aircraft FROM avcal_aircraft GROUP BY site),
simulated AS (
  SELECT
    p.site, scenario, aircraft,
    min(day) FILTER (down_p50 >= coalesce(aircraft / 10, 1) AND down_p50 > 0) AS days_to_a_tenth_down,
    max(day) AS horizon_days,
    arg_max(down_p50, day) AS down_p50, arg_max(down_p05, day) AS down_p05,
    arg_max(down_p95, day) AS down_p95,
    scenario = min(scenario) OVER (PARTITION BY p.site) AS is_judged,
    scenario = 'LO' AND NOT EXISTS (FROM stored.site_with_waits AS w WHERE w.site IS NOT DISTINCT FROM p.site) AS is_guess
  FROM awp_projection AS p
  JOIN wing ON wing.site IS NOT DISTINCT FROM p.site
  WHERE aircraft_type IS NULL AND scenario IN ('ALLOWANCE', 'LO')
  GROUP BY p.site, scenario, aircraft
)
SELECT
  *,
  if(is_judged, row_number() OVER (
    ORDER BY is_judged DESC, scenario, days_to_a_tenth_down NULLS LAST, down_p50 DESC, site), NULL) AS rank,
  coalesce(site, 'the fleet') AS name,
  coalesce(stored.counted(days_to_a_tenth_down, 'day'), 'over ' || stored.counted(horizon_days, 'day')) AS span,
  CASE WHEN scenario = 'ALLOWANCE' THEN 'allowance' WHEN is_guess THEN 'assumed stock' ELSE 'reconstructed stock' END AS stock
FROM simulated;
