WITH fleet AS (FROM cost_fleet WHERE window_months = 0),
counted AS (
  SELECT
    count(*) AS mafs,
    count(*) FILTER (man_hours IS NULL) AS untimed,
    count(*) FILTER (date_trunc('month', received_at) NOT BETWEEN first_month AND last_month AND level = 'O') AS outside
  FROM maf AS m
  LEFT JOIN fleet AS f ON f.aircraft_type IS NOT DISTINCT FROM m.aircraft_type
),
undocumented AS (
  SELECT count(*) AS months
  FROM stored.cost_flying AS f
  LEFT JOIN (
    SELECT aircraft_type, date_trunc('month', min(received_at)) AS first_month, max(received_at) AS last_at
    FROM maf GROUP BY ALL) AS m ON m.aircraft_type IS NOT DISTINCT FROM f.aircraft_type
  JOIN fleet AS body
    ON body.aircraft_type IS NOT DISTINCT FROM f.aircraft_type
    AND f.month BETWEEN body.first_month AND body.last_month
  WHERE NOT f.is_shared AND NOT coalesce(f.month BETWEEN m.first_month AND m.last_at, false)
),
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
SELECT result, needs
FROM counted, undocumented, stray, unflown, beyond, unpriced, flown, LATERAL (VALUES
  (1, 'dependability cost', 'MAFs with man_hours, and flight hours', NOT has_flying OR mafs = 0),
  (2, format('the labour cost of {}', stored.counted(untimed, 'MAF')), 'their man_hours', untimed > 0),
  (3, 'the annual cost of ' || types, 'flight hours for each of these types', has_flying AND types IS NOT NULL),
  (4, 'a cost per flight hour that is not too high',
    format('the flights of the months of {} dated before or after their type''s flying', stored.counted(outside, 'MAF')), outside > 0),
  (5, 'a cost per flight hour that is not too low',
    format('the MAFs of {} in which a type flew before or after its MAFs', stored.counted(months, 'month')), mafs > 0 AND months > 0),
  (6, format('the spares and material cost of {}', stored.counted(parts, 'part')),
    'their unit_price in a catalog (the view unpriced_part lists them)', parts > 0),
  (7, format('the annual cost of {}', stored.counted(components, 'component')),
    'plausible records (' || example || ')', components > 0),
  (8, format('{} dated months from all others, which cannot set the current month or the cost period', stored.counted(flights, 'flight')),
    'a check of their dates (' || stray_example || ')', flights > 0)
) AS checks (position, result, needs, is_missing)
WHERE is_missing
ORDER BY position
