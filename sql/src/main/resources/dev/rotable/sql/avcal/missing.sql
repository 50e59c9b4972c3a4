WITH idle AS (
  SELECT
    coalesce(sum(units) FILTER (fault = 'parent_not_flown'), 0)::BIGINT AS unflown,
    coalesce(sum(units) FILTER (fault = 'no_parent'), 0)::BIGINT AS unplaced
  FROM stored.avcal_fault
),
unknown_type AS (
  SELECT string_agg(name, ', ' ORDER BY name) AS names
  FROM stored.avcal_tempo
  WHERE upper(name) NOT IN (SELECT upper(aircraft_type) FROM stored.avcal_type)
),
has AS (
  SELECT EXISTS (FROM stored.avcal_part) AS parts, EXISTS (FROM stored.avcal_awp) AS scenarios
)
SELECT result, needs, advice
FROM idle, unknown_type, has, avcal_setting, LATERAL (VALUES
  (1, 'reconstructed stock and days without resupply',
    'removals, inductions or requisitions that name a part'
      || if(coalesce(from_day, to_day) IS NULL, '', ', between --from and --to'),
    format('To see how long a site lasts without resupply, load removals, inductions or requisitions that name a part{}.',
      if(coalesce(from_day, to_day) IS NULL, '', ' and are dated between --from and --to')),
    NOT parts),
  (2, 'days without resupply', 'flights at the same site and in the same period as the demands',
    'To see how long a site lasts without resupply, load its flights for the same days as its demands for parts.',
    parts AND NOT scenarios),
  (3, format('the effect on aircraft of {} demanded', stored.counted(unflown, 'unit')),
    'flights of their aircraft type at their site (see avcal_indenture_fault)',
    format('Demands for {} ground no aircraft in the simulation, because their aircraft type has no flights at that site (see the view avcal_indenture_fault). Load those flights.',
      stored.counted(unflown, 'unit')),
    scenarios AND unflown > 0),
  (4, format('the effect on aircraft of {} demanded', stored.counted(unplaced, 'unit')),
    'a jcn that leads to a MAF with an aircraft type (see avcal_indenture_fault)',
    format('Demands for {} ground no aircraft in the simulation, because no record says which aircraft type they were for (see the view avcal_indenture_fault). Load the MAFs of their jobs, with the same jcn.',
      stored.counted(unplaced, 'unit')),
    scenarios AND unplaced > 0),
  (5, 'the ALLOWANCE scenario', 'an allowance list for the same site and parts as the demands',
    'To see how long a site lasts on its authorized stock, load an allowance list that names the same site and parts as its demands.',
    scenarios AND NOT EXISTS (FROM stored.avcal_part WHERE allowance IS NOT NULL)),
  (6, 'the sortie rate in the settings',
    'aircraft on the flights, or avcal.aircraft_types.TYPE.aircraft in the settings',
    'The sortie rate in the settings cannot be used without the number of aircraft. Name the aircraft on the flights, or set avcal.aircraft_types.TYPE.aircraft.',
    EXISTS (FROM stored.avcal_type WHERE lacks_aircraft)),
  (7, 'the settings under avcal.aircraft_types', format('flights of type {}', names),
    format('The settings under avcal.aircraft_types name {}, but no flight is of such a type. Check the spelling, or load those flights.', names),
    names IS NOT NULL),
  (8, 'the full stochastic projection', 'fewer avcal.replications or a shorter horizon',
    'The simulation without resupply was too large, so some of its runs were left out. Set fewer avcal.replications or a shorter horizon.',
    EXISTS (
      SELECT site FROM stored.avcal_awp WHERE replications > 0
      EXCEPT SELECT site FROM stored.avcal_day AS d WHERE d.replications = avcal_setting.replications))
) AS checks (position, result, needs, advice, is_missing)
WHERE is_missing
ORDER BY position
