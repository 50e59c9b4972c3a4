-- Each stay of a unit on an aircraft whose length in flight hours is known: as a record states it, or
-- from the dates of its fitting and its removal and that aircraft's flights. Life fits rest on these.
CREATE TABLE stored.time_on_wing AS
WITH latest AS (
  SELECT c.* FROM stored.aircraft_clock AS c JOIN stored.airframe AS a ON a.aircraft = c.aircraft AND a.last_day = c.day
), stated AS (
  SELECT
    t.part_key, t.aircraft_type AS flown_type, t.aircraft, t.off_serial AS serial_number, t.quantity, t.removal_id,
    'stated' AS basis, fitted.moved_at::DATE AS installed_on, t.moved_at::DATE AS ended_on, t.ending,
    t.stated_hours AS hours, t.stated_hours - (t.flown - t.run_start) / 1e9 AS unseen_hours
  FROM move AS t
  LEFT JOIN next_move ON next_id = t.rowid
  LEFT JOIN move AS fitted ON fitted.rowid = on_id
  WHERE t.stated_hours IS NOT NULL
  UNION ALL
  SELECT
    part_key, aircraft_type, aircraft, on_serial, quantity, NULL, 'stated', moved_at::DATE, NULL, 'on_wing',
    present_hours, present_hours - (l.flown - l.run_start) / 1e9
  FROM move AS t
  LEFT JOIN latest AS l USING (aircraft)
  WHERE present_hours IS NOT NULL AND t.rowid IN (SELECT on_id FROM next_move WHERE next_id IS NULL)
), paired AS (
  SELECT
    t.part_key, t.aircraft_type, t.aircraft, t.quantity, t.record_id, t.moved_at, t.flown, t.run_end, t.run_last_day,
    coalesce(t.on_serial, next.off_serial) AS serial_number, next_id IS NULL AS is_open,
    next.removal_id, next.moved_at AS ended_at, next.ending,
    if(is_open, l.flown, next.flown) AS end_flown,
    if(is_open, l.run_start, next.run_start) AS end_run_start,
    if(is_open, l.run, next.run) = t.run AS is_seen_whole,
    -- A record that names the unit shows that it stayed on while the MAFs were missing.
    is_seen_whole OR (t.record_id IS NOT NULL AND t.on_serial IS NOT NULL
      AND if(is_open, l.log, next.log) = t.log AND end_flown > end_run_start) AS is_followed
  FROM next_move
  JOIN move AS t ON t.rowid = on_id
  LEFT JOIN move AS next ON next.rowid = next_id
  LEFT JOIN latest AS l ON l.aircraft = t.aircraft
  WHERE t.flown IS NOT NULL AND if(is_open,
    t.present_hours IS NULL,
    -- Another aircraft or another unit means that a form is missing, and so is the end of this stay.
    next.stated_hours IS NULL AND next.aircraft = t.aircraft AND coalesce(next.off_serial = t.on_serial, true))
), derived AS (
  SELECT
    part_key, aircraft_type AS flown_type, aircraft, serial_number, quantity,
    if(is_followed, removal_id, NULL) AS removal_id,
    if(record_id IS NULL, 'removals', 'installation') AS basis,
    moved_at::DATE AS installed_on,
    if(is_followed, ended_at::DATE, run_last_day) AS ended_on,
    CASE WHEN NOT is_followed THEN 'gap_in_records' WHEN is_open THEN 'on_wing' ELSE coalesce(ending, 'removed') END AS ending,
    (if(is_followed, end_flown, run_end) - flown) / 1e9 AS hours,
    if(is_followed AND NOT is_seen_whole, end_run_start - flown, 0) / 1e9 AS unseen_hours
  FROM paired
  -- A list of ages that names no aircraft already has the units that are still on.
  WHERE NOT (is_open AND part_key IN (SELECT part_key FROM unit_record WHERE aircraft IS NULL AND removed_at IS NULL))
), stay AS (
  FROM stated UNION ALL BY NAME FROM derived
), judged AS (
  SELECT
    s.*, rough_hours, ending = 'unscheduled_removal' AS is_event,
    -- Late entry for some stated ages and not for others would bias the fit more than none does.
    basis <> 'stated' OR undated.part_key IS NULL AS is_entry_known,
    if(is_entry_known AND unseen_hours > rough_hours, unseen_hours, 0) AS entry_hours
  FROM stay AS s
  LEFT JOIN (SELECT DISTINCT part_key FROM stated WHERE unseen_hours IS NULL) AS undated USING (part_key)
  LEFT JOIN stored.resolution AS r ON r.aircraft_type IS NOT DISTINCT FROM flown_type
)
SELECT
  part_key, flown_type AS aircraft_type, aircraft, serial_number, installed_on, ended_on, entry_hours,
  is_event AND basis <> 'stated' AND entry_hours = 0 AND j.hours < rough_hours AS is_rough,
  if(is_rough, rough_hours, j.hours) AS hours,
  ending, is_event, quantity::BIGINT AS units, basis, is_entry_known, removal_id
FROM judged AS j
WHERE is_rough OR j.hours > entry_hours;

CREATE VIEW time_on_wing AS
SELECT
  part_key, aircraft_type, aircraft, serial_number, installed_on, ended_on, entry_hours, hours, is_rough,
  ending, is_event, units, basis
FROM stored.time_on_wing;
