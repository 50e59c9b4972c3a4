-- What the rates rest on, and the gaps that cost them most.
WITH total AS (
  SELECT
    sum(flight_hours::DECIMAL(38, 9))::DOUBLE AS hours,
    sum(covered_hours::DECIMAL(38, 9))::DOUBLE AS covered,
    sum(actions)::BIGINT AS mafs,
    sum(covered_actions)::BIGINT AS covered_mafs,
    list(DISTINCT site ORDER BY site) FILTER (covered_hours > 0 AND site IS NOT NULL) AS sites,
    min(month) FILTER (covered_hours > 0) AS first_month,
    last_day(max(month) FILTER (covered_hours > 0)) AS last_day
  FROM coverage
  HAVING count(*) > 0
), told AS (
  SELECT
    *,
    CASE coalesce(len(sites), 0)
      WHEN 0 THEN ''
      WHEN 1 THEN ' at ' || sites[1]
      WHEN 2 THEN format(' at {} and {}', sites[1], sites[2])
      WHEN 3 THEN format(' at {}, {} and {}', sites[1], sites[2], sites[3])
      ELSE format(' at {:,} sites', len(sites))
    END AS places,
    stored.days_text(first_month, last_day) AS months
  FROM total
), weighed AS (
  SELECT
    g.site, g.aircraft_type, g.status, g.first_day, g.last_day, g.reason,
    sum((c.flight_hours - c.covered_hours)::DECIMAL(38, 9))::DOUBLE / greatest(any_value(hours), 1)
      + sum(c.actions - c.covered_actions) / greatest(any_value(mafs), 1) AS loss
  FROM coverage_gap AS g
  JOIN coverage AS c
    ON c.site IS NOT DISTINCT FROM g.site AND c.aircraft_type IS NOT DISTINCT FROM g.aircraft_type
    AND c.month BETWEEN date_trunc('month', g.first_day) AND g.last_day
  CROSS JOIN total
  GROUP BY ALL
),
-- A cut in an extract leaves a gap for every site and type at once, and is told once.
alike AS (
  SELECT
    first(reason ORDER BY loss DESC, site, aircraft_type) AS reason,
    count(*) - 1 AS others,
    list(stored.fleet_name(aircraft_type, site)
      ORDER BY loss DESC, site, aircraft_type)[2:4] AS named,
    row_number() OVER (
      ORDER BY round(sum(loss), 9) DESC, min(first_day), min(reason)) AS place
  FROM weighed
  GROUP BY status, date_trunc('month', first_day), date_trunc('month', last_day)
)
SELECT finding FROM (
  SELECT 0 AS rank, CASE
    WHEN covered = 0 THEN 'Coverage: no day has both flight hours and MAFs, so there are no rates.'
    WHEN covered = hours AND covered_mafs = mafs AND NOT EXISTS (FROM coverage_gap) THEN format(
      'Coverage: the MAFs and the flights cover the same days{} {}, so the rates use all {:,} flight hours and every MAF.',
      places, months, round(hours)::BIGINT)
    ELSE format(
      'Coverage: the rates use {:.1f}% of the flight hours ({:,} of {:,}) and {:.1f}% of the MAFs ({:,} of {:,}). Those are the days that both cover{} {}.{}',
      floor(1000 * covered / hours) / 10, round(covered)::BIGINT, round(hours)::BIGINT,
      floor(1000 * covered_mafs / greatest(mafs, 1)) / 10, covered_mafs, mafs, places, months,
      if(covered_mafs < mafs, ' The other MAFs are counted, but give no rate.', ''))
    END AS finding
  FROM told
  UNION ALL
  SELECT place, 'Left out of the rates: ' || reason || CASE
    WHEN others > len(named) THEN format(' The same holds for {}, and {:,} more in the view coverage_gap.',
      array_to_string(named, ', '), others - len(named))
    WHEN others > 0 THEN format(' The same holds for {}.', array_to_string(named, ' and '))
    ELSE '' END
  FROM alike
  WHERE place <= 3
  UNION ALL
  SELECT 4, format('The view coverage_gap also lists {}.', stored.counted(sum(others + 1), 'smaller gap'))
  FROM alike
  WHERE place > 3
  HAVING count(*) > 0
  UNION ALL
  SELECT 5, min(reason) || if(count(DISTINCT reason) > 1, ' The view coverage shows where else this holds.', '')
  FROM stored.coverage_stretch
  WHERE status = 'covered' AND basis IN ('by_type', 'one_total')
  GROUP BY basis
  UNION ALL
  SELECT 6, format(
    'The settings state the coverage of {}, but no flight or O-level MAF has that name. Check its spelling.',
    concat_ws(' at ', 'the ' || p.aircraft_type, p.site))
  FROM stored.stated_coverage AS p
  WHERE EXISTS (FROM stored.stretch) AND NOT EXISTS (
    FROM stored.stretch AS s
    WHERE (p.site IS NULL OR upper(p.site) = upper(s.site))
      AND (p.aircraft_type IS NULL OR upper(p.aircraft_type) = upper(s.aircraft_type)))
)
ORDER BY rank, finding
