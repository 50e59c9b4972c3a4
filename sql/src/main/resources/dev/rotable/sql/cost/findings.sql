WITH overall AS (
  SELECT
    sum(annual_cost) AS annual_cost, count(*) AS components, count(*) FILTER (is_driver) AS drivers,
    bool_or(uses_assumed_rates) AS is_assumed
  FROM cost_driver
  HAVING count(*) > 0
),
dearest AS (
  SELECT string_agg(
    format('{}{} {:.0f}%',
      coalesce(nomenclature || ' (' || part_key || ')', 'part ' || part_key, 'WUC ' || wuc, 'work with no WUC'),
      coalesce(' on the ' || aircraft_type, ''), 100 * share),
    '; ' ORDER BY rank) AS names
  FROM cost_driver
  WHERE rank <= 3
  HAVING count(*) > 0
)
SELECT finding
FROM (
  SELECT 1 AS rank, format(
    'Dependability cost: ${:,} a year, or ${:,} a flight hour{}. {:,} of {} {} 80% of it.',
    round(annual_cost)::HUGEINT,
    round(annual_cost / (
      SELECT sum(annual_flight_hours) FROM cost_fleet WHERE window_months = 0 AND NOT is_shared))::HUGEINT,
    if(is_assumed, ', with assumed rates (see the view cost_rate)', ''),
    drivers, stored.counted(components, 'component'),
    if(drivers = 1, 'makes', 'make')) AS finding
  FROM overall
  UNION ALL
  SELECT 2, 'Cost drivers: ' || names || '.' FROM dearest
)
ORDER BY rank
