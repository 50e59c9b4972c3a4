-- Every MAF that takes a part off an aircraft.
CREATE TEMP TABLE removal AS
SELECT
  rowid AS id, jcn, part_key, aircraft_type, site, aircraft, stored.real_serial(serial_number) AS serial_number,
  received_at, work, is_unscheduled_removal, quantity, malfunction, is_covered AND is_fitted AS is_rated,
  nullif(hours_since_install, 0) AS stated_hours,
  stored.real_serial(installed_serial_number) AS installed_serial_number,
  nullif(installed_part_number, part_number) AS other_part_number
FROM stored.maf
WHERE part_key IS NOT NULL AND level = 'O'
  AND work IN ('unscheduled_removal', 'scheduled_removal', 'removal_for_other_work', 'cannibalization');

-- A part of which an aircraft carries one is followed from one removal to the next. These parts can
-- be followed only by serial number.
CREATE TEMP TABLE followed_by_serial AS
SELECT part_key FROM stored.part_quantity WHERE quantity > 1
UNION
SELECT part_key FROM removal GROUP BY part_key
HAVING median(quantity) > 1 OR count(installed_serial_number) > 0.9 * count(*)
UNION
SELECT part_key FROM stored.installation WHERE aircraft IS NOT NULL AND NOT tells_fitment
GROUP BY part_key, aircraft
HAVING sum(quantity) > 1
UNION
SELECT part_key FROM stored.fitting
WINDOW turns AS (PARTITION BY part_key, aircraft ORDER BY installed_at NULLS FIRST, removed_at)
QUALIFY quantity > 1
  OR (lead(installed_at) OVER turns = installed_at AND removed_at IS DISTINCT FROM installed_at)
  OR lead(installed_at) OVER turns < removed_at - INTERVAL 3 DAY;

-- The installation records that date a unit's fitting or give its age. A record of a single position
-- ends when the next begins.
CREATE TEMP TABLE unit_record AS
WITH record AS (
  SELECT * EXCLUDE (covered_from, covered_to) FROM stored.fitting
  UNION ALL BY NAME
  SELECT
    part_key, aircraft, aircraft_type, stored.real_serial(serial_number) AS serial_number, quantity,
    installed_at, removed_at, hours_since_install
  FROM stored.installation
  WHERE (aircraft IS NULL OR NOT tells_fitment) AND hours_since_install > 0
)
SELECT
  row_number() OVER (ORDER BY part_key, aircraft, installed_at, removed_at, serial_number, hours_since_install) AS id,
  part_key, aircraft, aircraft_type, serial_number, quantity, installed_at,
  nullif(hours_since_install, 0) AS stated_hours,
  coalesce(removed_at, CASE WHEN installed_at IS NOT NULL AND aircraft IS NOT NULL AND s.part_key IS NULL
    THEN lead(installed_at) OVER (PARTITION BY part_key, aircraft ORDER BY installed_at, removed_at) END) AS removed_at
FROM record
LEFT JOIN followed_by_serial AS s USING (part_key);

-- The MAF that reports the removal on an installation record: the nearest, within three days.
CREATE TEMP TABLE reported_removal AS
WITH pair AS (
  SELECT u.id AS record_id, r.id, removed_at, received_at, r.serial_number = u.serial_number AS is_same_unit
  FROM unit_record AS u JOIN removal AS r USING (part_key, aircraft)
  WHERE abs(date_diff('day', removed_at, received_at)) <= 3 AND coalesce(is_same_unit, true)
  UNION ALL
  SELECT u.id, r.id, removed_at, received_at, true
  FROM unit_record AS u JOIN removal AS r USING (part_key, serial_number)
  WHERE abs(date_diff('day', removed_at, received_at)) <= 3 AND (u.aircraft IS NULL OR r.aircraft IS NULL)
), ranked AS (
  -- Several units that came off together pair up in turn.
  SELECT
    *, dense_rank() OVER (PARTITION BY record_id ORDER BY received_at, id) AS form_turn,
    dense_rank() OVER (PARTITION BY id ORDER BY removed_at, record_id) AS record_turn,
    (is_same_unit IS NULL, abs(epoch(received_at - removed_at)), abs(form_turn - record_turn)) AS distance
  FROM pair
)
SELECT record_id, id
FROM (FROM ranked QUALIFY row_number() OVER (PARTITION BY record_id ORDER BY distance, form_turn) = 1)
QUALIFY row_number() OVER (PARTITION BY id ORDER BY distance, record_turn) = 1;
