-- Each aircraft's removals of a part, beside its share of that part's unit hours on its type. The
-- tests count days with a removal, since one visit to an aircraft can yield several forms.
CREATE TEMP TABLE aircraft_count AS
WITH counted AS (
  SELECT
    part_key, a.aircraft_type, aircraft, any_value(nano_hours) AS nano_hours,
    count(*) AS events, count(DISTINCT received_at::DATE) AS days
  FROM removal
  JOIN stored.airframe AS a USING (aircraft)
  WHERE is_unscheduled_removal AND is_rated
  GROUP BY ALL
), fitted AS (
  SELECT part_key, aircraft, any_value(a.aircraft_type) AS aircraft_type, sum(quantity * (covered_to - covered_from)) AS nano_hours
  FROM stored.fitting
  JOIN stored.airframe AS a USING (aircraft)
  GROUP BY part_key, aircraft
), family AS (
  SELECT
    part_key, aircraft_type, sum(events)::BIGINT AS all_events, sum(days)::BIGINT AS all_days,
    count(*) AS named_aircraft, sum(nano_hours) AS named_hours
  FROM counted
  GROUP BY ALL
  HAVING all_days >= 3
), exposed AS (
  SELECT
    f.*, own.aircraft IS NOT NULL AS is_fitted,
    few.part_key IS NOT NULL AS may_be_on_few,
    -- A part that only a few aircraft seem to carry is compared among those.
    may_be_on_few AND named_aircraft > 1 AS is_among_few,
    CASE WHEN is_fitted THEN own.aircraft WHEN is_among_few THEN named_aircraft ELSE fleet.aircraft END AS tests,
    CASE WHEN is_fitted THEN own.hours WHEN is_among_few THEN named_hours ELSE fleet.hours END AS all_hours
  FROM family AS f
  JOIN (SELECT aircraft_type, count(*) AS aircraft, sum(nano_hours) AS hours FROM stored.airframe GROUP BY ALL) AS fleet
    ON fleet.aircraft_type IS NOT DISTINCT FROM f.aircraft_type
  LEFT JOIN (SELECT part_key, aircraft_type, count(*) AS aircraft, sum(nano_hours) AS hours FROM fitted GROUP BY ALL) AS own
    ON own.part_key = f.part_key AND own.aircraft_type IS NOT DISTINCT FROM f.aircraft_type
  LEFT JOIN (FROM stored.part_fitment WHERE pattern = 'few_aircraft') AS few
    ON few.part_key = f.part_key AND few.aircraft_type IS NOT DISTINCT FROM f.aircraft_type
)
SELECT
  c.part_key, c.aircraft_type, c.aircraft, events, days, all_events, all_days, tests,
  if(is_fitted, own.nano_hours, c.nano_hours) / nullif(all_hours, 0) AS share,
  is_fitted OR may_be_on_few AS is_on_some, may_be_on_few AND NOT is_among_few AS may_be_only_carrier
FROM counted AS c
JOIN exposed AS e ON e.part_key = c.part_key AND e.aircraft_type IS NOT DISTINCT FROM c.aircraft_type
LEFT JOIN fitted AS own ON own.part_key = c.part_key AND own.aircraft = c.aircraft;

-- The rows that could be flagged. The others count as tests that found nothing.
CREATE MACRO stored.stands_out(days, all_days, share) AS days >= 3 AND share > 0 AND days >= 1.5 * all_days * share;

CREATE TABLE stored.aircraft_test AS
SELECT
  row_number() OVER (ORDER BY part_key, aircraft) AS id, NULL::VARCHAR AS wuc,
  * EXCLUDE (tests, is_on_some)
FROM aircraft_count
WHERE stored.stands_out(days, all_days, share);

-- The removals of each serial number that has three or more, with the hours on wing before each. It
-- flew at most what that aircraft did since the unit last came off, which also holds if a form is lost.
CREATE TEMP TABLE serial_count AS
SELECT part_key, serial_number, count(DISTINCT received_at::DATE) AS days
FROM removal
WHERE is_unscheduled_removal AND serial_number IS NOT NULL
GROUP BY ALL;

CREATE TEMP TABLE serial_removal AS
WITH repeated AS (
  SELECT
    r.*, lag(received_at) OVER (PARTITION BY part_key, serial_number ORDER BY received_at, aircraft) AS last_off_at
  FROM removal AS r
  SEMI JOIN (FROM serial_count WHERE days >= 3) USING (part_key, serial_number)
  WHERE is_unscheduled_removal
)
SELECT
  r.part_key, r.serial_number, r.aircraft, r.aircraft_type, received_at, coalesce(entry_hours, 0) AS entry_hours,
  least(w.hours, CASE
    WHEN is_rated AND off.run = since.run AND last_off_at::DATE < received_at::DATE AND coalesce(basis <> 'stated' AND entry_hours = 0, true)
    THEN greatest(coalesce(rough_hours, 1), (off.flown - since.flown) / 1e9) END) AS hours,
  coalesce(is_rough, false) AS is_rough
FROM repeated AS r
LEFT JOIN stored.time_on_wing AS w ON w.removal_id = r.id
LEFT JOIN stored.resolution AS s ON s.aircraft_type IS NOT DISTINCT FROM r.aircraft_type
ASOF LEFT JOIN stored.aircraft_clock AS off ON off.aircraft = r.aircraft AND off.day <= received_at::DATE
ASOF LEFT JOIN stored.aircraft_clock AS since
  ON since.aircraft = r.aircraft AND since.day < coalesce(last_off_at::DATE, DATE '0001-01-01');

-- A part's removals and hours on each type: the rated ones of the months in which it was seen, or those
-- of its known lives. The higher rate counts, since the part may not be on every aircraft.
CREATE TEMP TABLE part_total AS
WITH rated AS (
  SELECT part_key, aircraft_type, any_value(events) AS events, sum(unit_hours::DECIMAL(38, 9))::DOUBLE AS hours
  FROM stored.series
  JOIN (
    SELECT id, sum(units)::BIGINT AS events, min(month) AS first_month, max(month) AS last_month
    FROM stored.series_count
    GROUP BY id) USING (id)
  JOIN stored.series_hours USING (id)
  WHERE part_key IN (SELECT part_key FROM serial_removal) AND month BETWEEN first_month AND last_month
  GROUP BY ALL
  HAVING hours > 0
), stated AS (
  SELECT
    part_key, sum(if(is_event, units, 0))::BIGINT AS events,
    sum((units * (hours - entry_hours))::DECIMAL(38, 9))::DOUBLE AS hours
  FROM stored.time_on_wing
  WHERE part_key IN (SELECT part_key FROM serial_removal)
  GROUP BY part_key
)
SELECT
  t.part_key, t.aircraft_type, coalesce(r.events / r.hours > s.events / s.hours, s.hours IS NULL) AS is_rated,
  if(is_rated, r.events, s.events) AS events, if(is_rated, r.hours, s.hours) AS hours
FROM (SELECT DISTINCT part_key, aircraft_type FROM serial_removal) AS t
LEFT JOIN rated AS r ON r.part_key = t.part_key AND r.aircraft_type IS NOT DISTINCT FROM t.aircraft_type
LEFT JOIN stated AS s ON s.part_key = t.part_key;

CREATE TABLE stored.serial_test AS
WITH peers AS (
  -- Every serial number on record has one removal, so its returns are what tell.
  SELECT part_key, count(*) AS serials, sum(days - 1)::BIGINT AS returns, sum((days - 1) ^ 2) AS squares
  FROM serial_count
  GROUP BY part_key
), survived AS (
  SELECT part_key, serial_number, sum((hours - entry_hours)::DECIMAL(38, 9))::DOUBLE AS hours
  FROM stored.time_on_wing
  SEMI JOIN serial_removal USING (part_key, serial_number)
  WHERE NOT is_event
  GROUP BY ALL
), aged AS (
  SELECT
    r.part_key, serial_number, count(*) AS removals, count(DISTINCT aircraft) AS aircraft_count,
    count(r.hours * t.events) AS timed,
    sum((r.hours - entry_hours)::DECIMAL(38, 9))::DOUBLE AS timed_hours,
    sum((if(is_rough, r.hours / 2, r.hours - entry_hours) * t.events / t.hours)::DECIMAL(38, 14))::DOUBLE AS expected,
    min(t.events / t.hours) AS rate, max(t.events) AS all_events
  FROM serial_removal AS r
  JOIN part_total AS t ON t.part_key = r.part_key AND t.aircraft_type IS NOT DISTINCT FROM r.aircraft_type
  GROUP BY ALL
), judged AS (
  SELECT
    part_key, serial_number, removals, aircraft_count, days, all_events,
    timed >= 2 AND 2 * timed >= removals - 1 AS is_timed,
    if(is_timed, timed, days) AS events,
    if(is_timed, timed_hours + coalesce(s.hours, 0), NULL) AS hours,
    serials - 1 AS peers, returns - (days - 1) AS peer_returns, squares - (days - 1) ^ 2 AS peer_squares,
    if(is_timed, a.expected + coalesce(s.hours, 0) * rate, 1 + peer_returns / nullif(serials - 1, 0)) AS expected
  FROM aged AS a
  JOIN serial_count USING (part_key, serial_number)
  JOIN peers USING (part_key)
  LEFT JOIN survived AS s USING (part_key, serial_number)
)
SELECT row_number() OVER (ORDER BY part_key, serial_number) AS id, *
FROM judged
WHERE events >= 2 * expected;

-- How many tests each screen makes. A unit that is still on has had its chance to be flagged too.
CREATE TABLE stored.screen_size AS
SELECT
  (SELECT coalesce(sum(tests), 0) FROM (SELECT DISTINCT part_key, aircraft_type, tests FROM aircraft_count))::BIGINT
    + (SELECT count(*) FROM stored.airframe)
    + (SELECT count(*) FROM stored.series AS s JOIN stored.airframe AS a
      ON a.aircraft_type IS NOT DISTINCT FROM s.aircraft_type WHERE wuc IS NOT NULL) AS aircraft_tests,
  (SELECT count(*) FROM serial_count) + (
    SELECT count(*) FROM stored.time_on_wing
    WHERE serial_number IS NULL AND NOT is_event AND part_key IN (SELECT part_key FROM serial_count)) AS serial_tests;

CREATE TABLE stored.aircraft_result (id BIGINT, q_value DOUBLE);
CREATE TABLE stored.serial_result (id BIGINT, q_value DOUBLE);
