-- Each type's hours in each window, over all sites and by site.
CREATE TABLE stored.exposure AS
SELECT
  is_by_site, if(is_by_site, f.site, NULL) AS site, aircraft_type, w.month, window_months,
  sum(nano_hours) / 1e9 AS flight_hours,
  sum(covered_nano_hours) / 1e9 AS covered_hours
FROM stored.flying AS f
JOIN stored.window AS w ON w.member = f.month
CROSS JOIN (VALUES (false), (true)) AS scopes (is_by_site)
GROUP BY ALL;

-- The same for cycles. Flights that give none are taken to have as many for each hour as the rest.
CREATE TABLE stored.cycle_exposure AS
WITH monthly AS (
  SELECT
    site, aircraft_type, date_trunc('month', departed_at)::DATE AS month,
    sum(cycles::DECIMAL(38, 9)) AS cycles,
    sum(flight_hours::DECIMAL(38, 9)) FILTER (cycles IS NOT NULL) AS hours_with_cycles,
    sum(flight_hours::DECIMAL(38, 9)) AS hours
  FROM stored.flight
  WHERE is_covered AND EXISTS (FROM stored.flight WHERE cycles IS NOT NULL)
  GROUP BY ALL
)
SELECT
  is_by_site, if(is_by_site, f.site, NULL) AS site, aircraft_type, w.month, window_months,
  sum(cycles)::DOUBLE / nullif(sum(hours_with_cycles), 0)::DOUBLE AS cycles_per_hour,
  coalesce(sum(hours_with_cycles), 0)::DOUBLE / nullif(sum(hours), 0)::DOUBLE AS share_with_cycles
FROM monthly AS f
JOIN stored.window AS w ON w.member = f.month
CROSS JOIN (VALUES (false), (true)) AS scopes (is_by_site)
GROUP BY ALL;

-- Parts whose unit hours take one to an aircraft only because nothing says otherwise. A blank
-- quantity is loaded as 1, so a bare 1 is believed only in a catalog that has other quantities too.
CREATE VIEW stored.assumed_single AS
SELECT DISTINCT aircraft_type, name AS part_key
FROM stored.tally AS t
WHERE subject = 'part'
  AND EXISTS (
    FROM stored.exposure AS e WHERE e.aircraft_type IS NOT DISTINCT FROM t.aircraft_type AND covered_hours > 0)
  AND name NOT IN (SELECT part_key FROM stored.fitted_part)
  AND name NOT IN (SELECT part_key FROM stored.part_quantity WHERE aircraft_type IS NULL)
  AND NOT EXISTS (FROM stored.part_quantity AS q WHERE q.part_key = t.name AND q.aircraft_type = t.aircraft_type)
  AND name NOT IN (
    SELECT part_key FROM stored.part
    ANTI JOIN stored.part_quantity USING (part_key)
    WHERE is_catalogued AND EXISTS (FROM stored.catalog WHERE quantity_per_aircraft <> 1));

-- What an analyst should know beside any rate of a part.
CREATE TABLE stored.part_note AS
SELECT aircraft_type, part_key, string_agg(note, ' ' ORDER BY pattern, note) AS note
FROM (
  SELECT aircraft_type, part_key, pattern, note FROM part_fitment
  UNION ALL
  SELECT aircraft_type, part_key, NULL, 'One on each aircraft is assumed: with two, its MTBF is twice as long.'
  FROM stored.assumed_single
  UNION ALL
  SELECT aircraft_type, part_key, NULL, 'Units come off several to a form, so its bounds are too narrow.'
  FROM stored.maf
  WHERE is_failure OR is_unscheduled_removal
  GROUP BY aircraft_type, part_key
  -- The count then varies a quarter more than the bounds allow for, and 80% bounds hold 75% of the time.
  HAVING sum(quantity::DOUBLE ^ 2) >= 1.25 * sum(quantity) AND max(quantity) > 1)
GROUP BY aircraft_type, part_key;
