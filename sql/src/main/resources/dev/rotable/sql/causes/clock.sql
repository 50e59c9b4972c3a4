-- Each aircraft that has covered hours, under the type as which it flew most.
CREATE TABLE stored.airframe AS
WITH typed AS (
  SELECT
    aircraft, aircraft_type, sum(nano_hours) AS nano_hours, max(day) AS last_day,
    coalesce(sum(nano_hours) FILTER (day >= c.month - INTERVAL 11 MONTH), 0) AS recent
  FROM staged.aircraft_hours AS h
  LEFT JOIN (SELECT aircraft_type AS flown_type, month FROM stored.current_month) AS c
    ON flown_type IS NOT DISTINCT FROM h.aircraft_type
  WHERE aircraft IS NOT NULL
  GROUP BY aircraft, aircraft_type
), whole AS (
  SELECT
    aircraft, first(aircraft_type ORDER BY nano_hours DESC, aircraft_type) AS aircraft_type,
    sum(nano_hours)::BIGINT AS nano_hours, max(last_day) AS last_day, sum(recent) AS recent
  FROM typed
  GROUP BY aircraft
)
SELECT * EXCLUDE (recent), recent / nullif(sum(recent) OVER (PARTITION BY aircraft_type), 0) AS recent_share
FROM whole;

CREATE TEMP TABLE flying_day AS
SELECT aircraft, departed_at::DATE AS day, sum(round(flight_hours * 1e9)::BIGINT)::BIGINT AS nano_hours
FROM stored.flight
WHERE flight_hours > 0 AND aircraft IN (SELECT aircraft FROM stored.airframe)
GROUP BY ALL;

-- Ages are known only to the hours that stand on one date: a day's flying, or a month's total. An
-- age under one and a half times those is known only to be that small.
CREATE TABLE stored.resolution AS
SELECT aircraft_type, 1.5 * sum(d.nano_hours::HUGEINT * d.nano_hours) / sum(d.nano_hours) / 1e9 AS rough_hours
FROM flying_day AS d
JOIN stored.airframe USING (aircraft)
GROUP BY aircraft_type;

-- Each aircraft's hours at the end of each day on which it flew, in billionths. A run is a stretch
-- in which nothing can have been missed, and a log is one in which no flight can have been.
CREATE TABLE stored.aircraft_clock AS
WITH covered AS (
  SELECT aircraft, day, sum(nano_hours)::BIGINT AS nano_hours
  FROM staged.aircraft_hours
  WHERE aircraft IS NOT NULL
  GROUP BY ALL
), gap AS (
  SELECT b.aircraft, first_day, last_day, status IN ('no_flights', 'no_records') AS lacks_flights
  FROM (SELECT DISTINCT aircraft, site, aircraft_type FROM staged.aircraft_hours WHERE aircraft IS NOT NULL) AS b
  JOIN stored.coverage_stretch AS s
    ON s.aircraft_type IS NOT DISTINCT FROM b.aircraft_type AND s.site IS NOT DISTINCT FROM b.site
  WHERE status <> 'covered'
    AND NOT EXISTS (FROM covered AS c WHERE c.aircraft = b.aircraft AND c.day BETWEEN first_day AND last_day)
), entry AS (
  SELECT aircraft, day, nano_hours, nano_hours AS covered_hours, false AS is_break, false AS lacks_flights FROM covered
  UNION ALL
  SELECT aircraft, day, nano_hours, 0, true, false FROM flying_day ANTI JOIN covered USING (aircraft, day)
  UNION ALL
  SELECT aircraft, unnest([first_day, last_day]), 0, 0, true, lacks_flights FROM gap
  UNION ALL
  -- A unit that was fitted in the week before the first record had not flown yet.
  SELECT a.aircraft, min(first_day) - 8, 0, 0, false, false
  FROM stored.airframe AS a
  JOIN stored.coverage_stretch AS s ON s.aircraft_type IS NOT DISTINCT FROM a.aircraft_type
  GROUP BY a.aircraft
), summed AS (
  SELECT
    aircraft, day,
    (sum(sum(nano_hours)) OVER so_far)::BIGINT AS flown,
    (sum(sum(covered_hours)) OVER so_far)::BIGINT AS covered,
    (sum(max(is_break::INTEGER)) OVER so_far)::INTEGER AS run,
    (sum(max(lacks_flights::INTEGER)) OVER so_far)::INTEGER AS log
  FROM entry
  GROUP BY aircraft, day
  WINDOW so_far AS (PARTITION BY aircraft ORDER BY day ROWS UNBOUNDED PRECEDING)
)
SELECT *
FROM summed
JOIN (
  SELECT aircraft, run, min(flown) AS run_start, max(flown) AS run_end, max(day) AS run_last_day
  FROM summed
  GROUP BY ALL
) USING (aircraft, run);

-- The last day whose hours were flown by this time. A day's hours go to the unit that is on at noon.
CREATE MACRO stored.clock_day(moment) AS (moment - INTERVAL 12 HOUR - INTERVAL 1 MICROSECOND)::DATE;
