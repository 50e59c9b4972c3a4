-- What a MAF fits in place of the part that it removes, where it names another part number.
CREATE TEMP TABLE other_part AS
SELECT part_number AS other_part_number, min(part_key) AS other_key
FROM (
  SELECT part_number, part_key FROM stored.maf
  UNION ALL
  SELECT part_number, coalesce(family_niin, niin, part_number) FROM stored.catalog)
WHERE part_number IN (SELECT other_part_number FROM removal WHERE other_part_number IS NOT NULL)
GROUP BY part_number
HAVING count(DISTINCT part_key) = 1;

-- Units coming off, which have an ending, and going on. A slot is what one unit fills at a time: the
-- aircraft's one position for the part, or else the serial number. A swap in a position is one row.
CREATE TEMP TABLE move AS
WITH form AS NOT MATERIALIZED (
  SELECT
    r.* REPLACE (
      coalesce(r.serial_number, u.serial_number) AS serial_number,
      coalesce(r.aircraft, u.aircraft) AS aircraft,
      coalesce(r.stated_hours, u.stated_hours) AS stated_hours),
    coalesce(u.removed_at, received_at) AS moved_at, record_id,
    s.part_key IS NOT NULL AS is_by_serial,
    if(r.other_part_number IS NULL, r.part_key, other_key) AS fitted_key,
    -- A removal is also the fitting of the next unit, unless the same one may have gone back on.
    is_rated AND record_id IS NULL AND r.aircraft IS NOT NULL AND fitted_key IS NOT NULL
      AND (work <> 'removal_for_other_work' OR installed_serial_number IS NOT NULL) AS fits_next,
    fits_next AND fitted_key = r.part_key AND NOT is_by_serial AS is_swap
  FROM removal AS r
  LEFT JOIN reported_removal USING (id)
  LEFT JOIN unit_record AS u ON u.id = record_id
  LEFT JOIN other_part USING (other_part_number)
  LEFT JOIN followed_by_serial AS s ON s.part_key = r.part_key
), moved AS (
  SELECT
    part_key, aircraft_type, aircraft, record_id, moved_at, quantity, id AS removal_id, jcn, work AS ending,
    serial_number AS off_serial, stated_hours, is_swap AS is_on, if(is_swap, installed_serial_number, NULL) AS on_serial
  FROM form
  WHERE stated_hours IS NOT NULL OR (is_rated AND (NOT is_by_serial OR part_key IN (
    SELECT part_key FROM unit_record UNION SELECT fitted_key FROM form WHERE installed_serial_number IS NOT NULL)))
  UNION ALL BY NAME
  SELECT
    fitted_key AS part_key, aircraft_type, aircraft, moved_at, 1 AS quantity, true AS is_on, installed_serial_number AS on_serial
  FROM form
  WHERE fits_next AND NOT is_swap AND coalesce(installed_serial_number, other_part_number) IS NOT NULL
  UNION ALL BY NAME
  SELECT
    part_key, aircraft_type, aircraft, id AS record_id, installed_at AS moved_at, quantity, true AS is_on,
    serial_number AS on_serial, if(removed_at IS NULL, stated_hours, NULL) AS present_hours
  FROM unit_record
  WHERE installed_at < coalesce(removed_at, 'infinity')
  UNION ALL BY NAME
  SELECT
    part_key, aircraft_type, aircraft, id AS record_id, removed_at AS moved_at, quantity, false AS is_on,
    if(removed_at IS NULL, 'on_wing', 'removed') AS ending, serial_number AS off_serial, stated_hours
  FROM unit_record
  WHERE (removed_at IS NOT NULL OR installed_at IS NULL) AND id NOT IN (SELECT record_id FROM reported_removal)
), slotted AS (
  SELECT
    m.* REPLACE (coalesce(a.aircraft_type, m.aircraft_type) AS aircraft_type),
    CASE
      WHEN s.part_key IS NULL AND aircraft IS NOT NULL THEN aircraft
      WHEN s.part_key IS NOT NULL AND coalesce(off_serial, on_serial) IS NOT NULL THEN '#' || coalesce(off_serial, on_serial)
      WHEN quantity = 1 OR coalesce(stated_hours, present_hours) IS NOT NULL THEN '@' || record_id
    END AS slot,
    -- A unit that is still on ages until its aircraft's last covered day.
    coalesce(stored.clock_day(moved_at), a.last_day, DATE '9999-01-01') AS day
  FROM moved AS m
  LEFT JOIN followed_by_serial AS s USING (part_key)
  LEFT JOIN stored.airframe AS a USING (aircraft)
  WHERE slot IS NOT NULL OR stated_hours IS NOT NULL
)
SELECT s.* EXCLUDE (day), flown, run, log, run_start, run_end, run_last_day
FROM slotted AS s
ASOF LEFT JOIN stored.aircraft_clock AS c ON c.aircraft = s.aircraft AND c.day <= s.day;

-- After each fitting, the next move in its slot. At one moment, a unit comes off before the next goes on,
-- and jobs were opened in the order of their numbers.
CREATE TEMP TABLE next_move AS
SELECT
  rowid AS on_id,
  lead(rowid) OVER (
    PARTITION BY part_key, slot
    ORDER BY moved_at NULLS LAST, is_on, ending IS NULL, jcn, hash(off_serial, on_serial, ending, stated_hours, quantity)) AS next_id
FROM move
WHERE slot IS NOT NULL
QUALIFY is_on;
