WITH parts AS (
  SELECT
    count(*) > 0 AS has_demands,
    count(unit_price) > 0 AS has_prices,
    count(DISTINCT part_key) FILTER (unit_price IS NULL AND demands > 0) AS unpriced
  FROM stored.spares_part
),
sites AS (
  SELECT bool_or(NOT has_allowance) AS lacks_allowance, bool_or(aircraft IS NULL) AS lacks_aircraft
  FROM stored.spares_site
  WHERE gap IS NOT NULL
)
SELECT result, needs
FROM (
  SELECT position, result, needs
  FROM parts, sites, LATERAL (VALUES
    (1, 'the recommended allowance', 'removals or requisitions that name a part', NOT has_demands),
    (2, 'the recommended allowance', 'unit_price in a catalog or on the requisitions', has_demands AND NOT has_prices),
    (3, 'the recommended allowance of ' || stored.counted(unpriced, 'demanded part'),
      'unit_price in a catalog or on the requisitions (see spares_recommendation)', has_prices AND unpriced > 0),
    (4, 'the present allowance beside the recommended one', 'an allowance list for each site', lacks_allowance),
    (5, 'the availability of the recommended allowance',
      'aircraft on the flights or MAFs, or spares.aircraft in the settings', lacks_aircraft)
  ) AS checks (position, result, needs, is_missing)
  WHERE is_missing
  UNION ALL
  SELECT 6, 'the recommended allowance' || coalesce(' at ' || site, ''), 'other input or settings. ' || rtrim(refusal, '.')
  FROM stored.spares_site
  WHERE refusal IS NOT NULL
)
ORDER BY position, result
