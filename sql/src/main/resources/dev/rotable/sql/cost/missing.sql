WITH fleet AS (FROM cost_fleet WHERE window_months = 0),
counted AS (SELECT count(*) AS mafs, count(*) FILTER (man_hours IS NULL) AS untimed FROM maf),
stray AS (
  SELECT count(*) AS flights, min(format('{} on {}', coalesce(flight_id, 'one'), departed_at::DATE)) AS stray_example
  FROM flight AS f
  JOIN fleet AS body ON body.aircraft_type IS NOT DISTINCT FROM f.aircraft_type
  WHERE f.flight_hours > 0 AND date_trunc('month', departed_at) NOT BETWEEN first_month AND last_month
),
unflown AS (
  SELECT string_agg(DISTINCT aircraft_type, ', ' ORDER BY aircraft_type) AS types
  FROM stored.cost_month AS m
  WHERE NOT EXISTS (FROM fleet AS f WHERE f.aircraft_type IS NOT DISTINCT FROM m.aircraft_type)
),
beyond AS (
  SELECT count(*) AS components, min(concat_ws(' ', wuc, part_key) || ': ' || problem) AS example
  FROM stored.cost_component
  WHERE window_months = 0 AND problem IS NOT NULL
),
unpriced AS (SELECT count(*) AS parts FROM unpriced_part),
flown AS (SELECT count(*) > 0 AS has_flying FROM fleet)
SELECT result, needs, advice
FROM counted, stray, unflown, beyond, unpriced, flown, LATERAL (VALUES
  (1, 'dependability cost', 'MAFs with man_hours, and flight hours',
    'The cost of maintenance for a year or a flight hour needs MAFs with man_hours, and flight hours for the same days.',
    NOT has_flying OR mafs = 0),
  (2, format('the labour cost of {}', stored.counted(untimed, 'MAF')), 'their man_hours',
    if(untimed = mafs, 'No MAF gives man-hours. Add man_hours to get the cost of labour.',
      format('The costs leave out the labour of {} with no man-hours. Add man_hours to include it.', stored.counted(untimed, 'MAF'))),
    untimed > 0),
  (3, 'the annual cost of ' || types, 'flight hours for each of these types',
    format('The totals leave out the annual cost of {}. Load flight hours for the same days as those MAFs.', types),
    has_flying AND types IS NOT NULL),
  (4, format('the spares and material cost of {}', stored.counted(parts, 'part')),
    'their unit_price in a catalog (the view unpriced_part lists them)',
    format('The costs leave out the spares and material of {} with no price (see the view unpriced_part). Add unit_price to the catalog.',
      stored.counted(parts, 'part')),
    parts > 0),
  (5, format('the annual cost of {}', stored.counted(components, 'component')),
    'plausible records (' || example || ')',
    format('The totals leave out {} whose records are not plausible. Check those records, starting with {}.',
      stored.counted(components, 'component'), rtrim(example, '.')),
    components > 0),
  (6, format('{} dated months from all others, which cannot set the current month or the cost period', stored.counted(flights, 'flight')),
    'a check of their dates (' || stray_example || ')',
    format('{} dated months away from all the others, perhaps by mistake. Check the dates, starting with {}.',
      if(flights = 1, 'One flight is', format('{:,} flights are', flights)), stray_example),
    flights > 0)
) AS checks (position, result, needs, advice, is_missing)
WHERE is_missing
ORDER BY position
