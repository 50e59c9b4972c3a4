-- The installation records that tell fitment, one for each aircraft that they are for, with that
-- aircraft's covered hours at both ends. PartFitment reads them in the same way.
CREATE TABLE stored.fitting AS
WITH told AS (
  SELECT
    *,
    -- Installing a serial number again ends its earlier installation.
    if(serial_number IS NULL, NULL, min(installed_at) OVER (
      PARTITION BY part_key, serial_number ORDER BY installed_at NULLS FIRST
      GROUPS BETWEEN 1 FOLLOWING AND 1 FOLLOWING)) AS moved_at
  FROM stored.installation
  WHERE tells_fitment
), placed AS (
  FROM told WHERE aircraft IS NOT NULL
  UNION ALL
  SELECT DISTINCT t.* REPLACE (b.aircraft AS aircraft)
  FROM told AS t
  JOIN (SELECT DISTINCT aircraft, site, aircraft_type FROM staged.aircraft_hours WHERE aircraft IS NOT NULL) AS b
    ON (t.site IS NULL OR t.site = b.site) AND (t.aircraft_type IS NULL OR t.aircraft_type = b.aircraft_type)
  WHERE t.aircraft IS NULL
), ended AS (
  SELECT
    part_key, aircraft, aircraft_type, stored.real_serial(serial_number) AS serial_number, quantity,
    installed_at, least(removed_at, moved_at) AS removed_at, hours_since_install
  FROM placed
)
SELECT
  e.*,
  coalesce(fitted.covered, 0) AS covered_from,
  greatest(covered_from, coalesce(removed.covered, 0)) AS covered_to
FROM ended AS e
ASOF LEFT JOIN stored.aircraft_clock AS fitted
  ON fitted.aircraft = e.aircraft AND fitted.day <= coalesce(stored.clock_day(installed_at), DATE '0001-01-01')
ASOF LEFT JOIN stored.aircraft_clock AS removed
  ON removed.aircraft = e.aircraft AND removed.day <= coalesce(stored.clock_day(removed_at), DATE '9999-01-01');

-- The catalog's units on one aircraft.
CREATE MACRO stored.units_per_aircraft(part, type) AS coalesce(
  (SELECT min(quantity) FROM stored.part_quantity AS q WHERE q.part_key = part AND q.aircraft_type = type),
  (SELECT min(quantity) FROM stored.part_quantity AS q WHERE q.part_key = part AND q.aircraft_type IS NULL));
