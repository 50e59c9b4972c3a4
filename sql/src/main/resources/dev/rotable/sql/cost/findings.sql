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
),
pace AS (
  SELECT
    sum(annual_flight_hours) AS annual_hours,
    stored.steady_sum(covered_hours) / stored.steady_sum(flight_hours) AS covered_share
  FROM cost_fleet
  WHERE window_months = 0 AND NOT is_shared
),
untimed AS (SELECT count(*) AS mafs FROM maf WHERE man_hours IS NULL),
held AS (SELECT stored.steady_sum(annual_cost) AS holding_cost FROM dependability_cost WHERE element = 'spares')
SELECT finding
FROM (
  SELECT 1 AS rank, format(
    'Dependability cost: keeping the aircraft working{} costs ${:,} a year, or ${} a flight hour{}.{}{}{}{}',
    places, round(annual_cost)::HUGEINT,
    if(annual_cost / annual_hours < 10, format('{:.2f}', annual_cost / annual_hours),
      format('{:,}', round(annual_cost / annual_hours)::HUGEINT)),
    if(is_assumed, ', with assumed rates (see the view cost_rate)', ''),
    if(holding_cost >= annual_cost / 100,
      format(' Of that, {:.0f}% is not spending on record, but the cost of holding the spares that the model calls for.',
        100 * holding_cost / annual_cost), ''),
    if(covered_share < 1, format(' It is scaled up from the {:.0f}% of the flight hours that the MAFs cover.',
      floor(100 * covered_share)), ''),
    if(mafs = 0, '', format(' It leaves out the labour of {} with no man-hours.', stored.counted(mafs, 'MAF'))),
    if(drivers = components, '', format(' {} of the {:,} components {} up 80% of the cost.',
      if(drivers = 1, 'The dearest', format('The dearest {:,}', drivers)), components,
      if(drivers = 1, 'makes', 'make')))) AS finding
  FROM overall, flown, pace, untimed, held
  UNION ALL
  SELECT 2, 'Cost drivers: ' || names || '.' FROM dearest
)
ORDER BY rank
