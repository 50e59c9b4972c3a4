-- The rates of all subjects, from their monthly counts, their exposure and the chi-square bounds on
-- a count. Window 0 is the whole history.
CREATE VIEW stored.window_count AS
WITH entry AS (
  FROM stored.tally
  UNION ALL BY NAME
  SELECT 'part' AS subject, part_key AS name, aircraft_type, site, month, nano_unit_hours::HUGEINT AS nano_unit_hours
  FROM stored.fitted_hours
)
SELECT
  subject, is_by_site, name, if(is_by_site, e.site, NULL) AS site, aircraft_type, w.month, window_months,
  coalesce(sum(COLUMNS('^(actions|failures|removals|unscheduled_removals|no_fault_found|cannibalizations|aborts|rated_failures|rated_unscheduled_removals)$')), 0)::BIGINT,
  coalesce(sum(nano_man_hours), 0) / 1e9 AS man_hours,
  coalesce(sum(rated_nano_man_hours), 0) / 1e9 AS rated_man_hours,
  coalesce(sum(nano_unit_hours), 0) / 1e9 AS fitted_hours
FROM entry AS e
JOIN stored.window AS w ON w.member = e.month
CROSS JOIN (VALUES (false), (true)) AS scopes (is_by_site)
GROUP BY ALL
HAVING sum(e.actions) > 0 OR window_months = 0;

CREATE VIEW stored.reliability AS
WITH counted AS (
  FROM stored.window_count
  UNION ALL BY NAME
  SELECT
    'part' AS subject, is_by_site, part_key AS name, e.site, s.aircraft_type, month, 0 AS window_months,
    0::BIGINT AS actions, 0::BIGINT AS failures, 0::BIGINT AS removals, 0::BIGINT AS unscheduled_removals,
    0::BIGINT AS no_fault_found, 0::BIGINT AS cannibalizations, 0::BIGINT AS aborts,
    0::BIGINT AS rated_failures, 0::BIGINT AS rated_unscheduled_removals,
    0::DOUBLE AS man_hours, 0::DOUBLE AS rated_man_hours, is_listed_for_type,
    part_key IN (SELECT part_key FROM stored.supply) AS is_ordered
  FROM stored.silent_part AS s
  JOIN stored.exposure AS e ON e.aircraft_type IS NOT DISTINCT FROM s.aircraft_type AND e.window_months = 0
  -- Where the two sides name their sites differently, a site's hours have no MAFs to be silent in.
  WHERE e.covered_hours > 0 AND (NOT is_by_site OR EXISTS (
    FROM stored.coverage AS c
    WHERE c.site IS NOT DISTINCT FROM e.site AND c.aircraft_type IS NOT DISTINCT FROM e.aircraft_type
      AND c.covered_actions > 0))
), exposed AS (
  SELECT
    c.*,
    coalesce(e.flight_hours, 0) AS flight_hours,
    coalesce(e.covered_hours, 0) AS covered_hours,
    CASE
      WHEN fitted.part_key IS NOT NULL THEN fitted_hours
      ELSE coalesce(e.covered_hours, 0) * coalesce(own.quantity, any_type.quantity, 1)
    END AS unit_hours,
    fitted.part_key IS NOT NULL AS has_installations,
    -- From less than half of the flying, cycles would be more guessed than counted.
    if(share_with_cycles >= 0.5, cycles_per_hour, NULL) AS cycles_per_hour,
    share_with_cycles,
    note
  FROM counted AS c
  LEFT JOIN stored.exposure AS e
    ON e.is_by_site = c.is_by_site AND e.site IS NOT DISTINCT FROM c.site
    AND e.aircraft_type IS NOT DISTINCT FROM c.aircraft_type
    AND e.month = c.month AND e.window_months = c.window_months
  LEFT JOIN stored.cycle_exposure AS y
    ON y.is_by_site = c.is_by_site AND y.site IS NOT DISTINCT FROM c.site
    AND y.aircraft_type IS NOT DISTINCT FROM c.aircraft_type
    AND y.month = c.month AND y.window_months = c.window_months
  LEFT JOIN stored.fitted_part AS fitted ON fitted.part_key = if(subject = 'part', name, NULL)
  LEFT JOIN stored.part_quantity AS own
    ON own.part_key = if(subject = 'part', name, NULL) AND own.aircraft_type = c.aircraft_type
  LEFT JOIN (FROM stored.part_quantity WHERE aircraft_type IS NULL) AS any_type
    ON any_type.part_key = if(subject = 'part', name, NULL)
  LEFT JOIN stored.part_note AS n
    ON n.part_key = if(subject = 'part', name, NULL) AND n.aircraft_type IS NOT DISTINCT FROM c.aircraft_type
), rated AS (
  SELECT * REPLACE (
    if(unit_hours > 0, rated_failures, 0) AS rated_failures,
    if(unit_hours > 0, rated_unscheduled_removals, 0) AS rated_unscheduled_removals)
  FROM exposed
)
SELECT
  subject, is_by_site, name, site, aircraft_type, month, window_months,
  unit_hours, failures, unscheduled_removals,
  nullif(unit_hours, 0) / nullif(rated_failures, 0) AS mtbf,
  nullif(unit_hours, 0) / coalesce(failed.most, stored.gamma_quantile(rated_failures + 1, z)) AS mtbf_lower,
  nullif(unit_hours, 0) / nullif(coalesce(failed.fewest, stored.gamma_quantile(rated_failures, 0 - z)), 0) AS mtbf_upper,
  nullif(unit_hours, 0) / nullif(rated_unscheduled_removals, 0) AS mtbur,
  nullif(unit_hours, 0) / coalesce(removed.most, stored.gamma_quantile(rated_unscheduled_removals + 1, z)) AS mtbur_lower,
  nullif(unit_hours, 0) / nullif(coalesce(removed.fewest, stored.gamma_quantile(rated_unscheduled_removals, 0 - z)), 0) AS mtbur_upper,
  removals, no_fault_found,
  no_fault_found / nullif(unscheduled_removals, 0) AS no_fault_found_rate,
  cannibalizations, aborts, actions, flight_hours, man_hours,
  rated_man_hours / nullif(covered_hours, 0) AS man_hours_per_flight_hour,
  covered_hours, rated_failures, rated_unscheduled_removals,
  nullif(concat_ws(' ',
    CASE
      WHEN flight_hours = 0 THEN 'No rate: there are no flight hours for this aircraft type, site and period.'
      WHEN covered_hours = 0 THEN 'No rate: the MAFs cover none of the hours flown. See the view coverage.'
      WHEN unit_hours = 0 THEN 'No rate: its installation records put it on no aircraft that flew then.'
      WHEN covered_hours < flight_hours THEN format(
        'Rests on {:.0f}% of the flight hours: the MAFs of the rest are missing or left out.',
        floor(100 * covered_hours / flight_hours))
    END,
    CASE WHEN unit_hours > 0 AND rated_failures < failures THEN format(
      'Rests on {:,} of {}: there are no hours for the rest.', rated_failures, stored.counted(failures, 'failure'))
    END,
    CASE WHEN is_ordered
      THEN 'No MAF names it, but it was requisitioned: its failures may be recorded under an assembly.'
    END,
    CASE WHEN NOT is_listed_for_type
      THEN 'The catalog gives it no aircraft type: the bound holds only if this type carries it.'
    END,
    note), '') AS caveat,
  round(unit_hours * cycles_per_hour, 6) AS unit_cycles,
  1000 * rated_failures / nullif(unit_cycles, 0) AS failures_per_1000_cycles,
  1000 * rated_unscheduled_removals / nullif(unit_cycles, 0) AS removals_per_1000_cycles,
  CASE
    WHEN share_with_cycles < 1 THEN format(
      '{}: flights with only {:.0f}% of the hours give cycles.',
      if(unit_cycles IS NULL, 'No rate', 'Cycles are estimated'), floor(100 * share_with_cycles))
    WHEN has_installations AND unit_cycles > 0
      THEN 'Cycles are estimated from its hours, at the cycles for each hour of the whole type.'
  END AS cycles_caveat
FROM rated
CROSS JOIN stored.normal_quantile
LEFT JOIN stored.expected_events AS failed ON failed.events = rated_failures
LEFT JOIN stored.expected_events AS removed ON removed.events = rated_unscheduled_removals;
