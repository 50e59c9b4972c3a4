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
SELECT result, needs, advice
FROM (
  SELECT position, result, needs, advice
  FROM parts, sites, LATERAL (VALUES
    (1, 'the recommended allowance', 'removals or requisitions that name a part',
      'To get a recommended allowance and a buy list, load removals or requisitions that name a part.',
      NOT has_demands),
    (2, 'the recommended allowance', 'unit_price in a catalog or on the requisitions',
      'A recommended allowance and a buy list need prices. Add unit_price to the catalog or the requisitions.',
      has_demands AND NOT has_prices),
    (3, 'the recommended allowance of ' || stored.counted(unpriced, 'demanded part'),
      'unit_price in a catalog or on the requisitions (see spares_recommendation)',
      format('The recommended allowance leaves out {} with no price (see the view spares_recommendation). Add unit_price to the catalog or the requisitions.',
        stored.counted(unpriced, 'demanded part')),
      has_prices AND unpriced > 0),
    (4, 'the present allowance beside the recommended one', 'an allowance list for each site',
      'A site with no allowance list is taken to hold nothing, so its buy list is its whole recommended stock. Load an allowance list for each site.',
      lacks_allowance),
    (5, 'the availability of the recommended allowance',
      'aircraft on the flights or MAFs, or spares.aircraft in the settings',
      'Availability cannot be predicted without the number of aircraft. Name the aircraft on the flights or MAFs, or set spares.aircraft in the settings.',
      lacks_aircraft)
  ) AS checks (position, result, needs, advice, is_missing)
  WHERE is_missing
  UNION ALL
  SELECT
    6, 'the recommended allowance' || coalesce(' at ' || site, ''), 'other input or settings. ' || rtrim(refusal, '.'),
    format('No allowance is recommended{}. {}.', coalesce(' for ' || site, ''), rtrim(refusal, '.'))
  FROM stored.spares_site
  WHERE refusal IS NOT NULL
)
ORDER BY position, result
