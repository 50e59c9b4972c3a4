WITH overall AS (
  SELECT
    sum(annual_cost) AS annual_cost, count(*) AS components, count(*) FILTER (is_driver) AS drivers,
    bool_or(uses_assumed_rates) AS is_assumed
  FROM cost_driver
  HAVING count(*) > 0
),
dearest AS (
  SELECT string_agg(
    format('{}{} makes up {:.0f}%{}',
      coalesce(label, 'WUC ' || wuc, 'work with no WUC'),
      coalesce(' on the ' || aircraft_type, ''), 100 * share, if(rank = 1, ' of that cost', '')),
    '; ' ORDER BY rank) AS names
  FROM cost_driver
  LEFT JOIN stored.part_label USING (part_key)
  WHERE rank <= 3
  HAVING count(*) > 0
),
-- A year's cost goes by the flying, so it is that of the sites that fly the costed types.
flown AS (
  SELECT CASE
    WHEN count(site) < count(*) OR count(*) = 0 THEN ''
    WHEN count(*) = 1 THEN ' at ' || min(site)
    ELSE format(' at {:,} sites together', count(*))
  END AS places
  FROM (
    SELECT DISTINCT site
    FROM flight AS f
    SEMI JOIN cost_fleet AS c ON c.aircraft_type IS NOT DISTINCT FROM f.aircraft_type
    WHERE f.flight_hours > 0)
)
SELECT finding
FROM (
  SELECT 1 AS rank, format(
    'Dependability cost: keeping the aircraft working{} costs ${:,} a year, or ${:,} a flight hour{}.{}',
    places, round(annual_cost)::HUGEINT,
    round(annual_cost / (
      SELECT sum(annual_flight_hours) FROM cost_fleet WHERE window_months = 0 AND NOT is_shared))::HUGEINT,
    if(is_assumed, ', with assumed rates (see the view cost_rate)', ''),
    if(drivers = components, '', format(' {} of the {:,} components {} up 80% of it.',
      if(drivers = 1, 'The dearest', format('The dearest {:,}', drivers)), components,
      if(drivers = 1, 'makes', 'make')))) AS finding
  FROM overall, flown
  UNION ALL
  SELECT 2, 'Cost drivers: ' || names || '.' FROM dearest
)
ORDER BY rank
