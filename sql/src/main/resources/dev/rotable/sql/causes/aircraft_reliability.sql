-- Each aircraft's failures against its own covered hours, over the whole history.
CREATE VIEW aircraft_reliability AS
WITH counted AS (
  SELECT
    aircraft, min(aircraft_type) AS aircraft_type, first(site ORDER BY units DESC, site) AS site,
    sum(units)::BIGINT AS failures, sum(rated_units)::BIGINT AS rated_failures
  FROM (
    SELECT aircraft, aircraft_type, site, sum(quantity) AS units, sum(if(is_covered, quantity, 0)) AS rated_units
    FROM stored.maf
    WHERE is_failure AND aircraft IS NOT NULL
    GROUP BY ALL)
  GROUP BY aircraft
)
SELECT
  coalesce(a.aircraft_type, c.aircraft_type) AS aircraft_type, site, aircraft, coalesce(failures, 0) AS failures,
  if(nano_hours IS NULL, 0, coalesce(c.rated_failures, 0)) AS rated_failures,
  coalesce(nano_hours, 0) / 1e9 AS covered_hours,
  1000 * coalesce(c.rated_failures, 0) / (nano_hours / 1e9) AS failures_per_1000_hours
FROM stored.airframe AS a
FULL JOIN counted AS c USING (aircraft);
