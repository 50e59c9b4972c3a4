-- The parts whose unit hours come from installation records.
CREATE TABLE stored.fitted_part AS
SELECT part_key, count(*) AS records, count(DISTINCT aircraft) AS aircraft
FROM stored.installation
WHERE tells_fitment
GROUP BY part_key;

-- Catalogued parts that no MAF names, on each type that they may fly on. Where a type's MAFs name
-- no part at all, silence says nothing.
CREATE VIEW stored.silent_part AS
WITH named AS (SELECT DISTINCT name AS part_key, aircraft_type FROM stored.tally WHERE subject = 'part'),
  flown AS (SELECT DISTINCT aircraft_type FROM named),
  listed AS (
    SELECT q.part_key, q.aircraft_type, true AS is_listed_for_type
    FROM stored.part_quantity AS q
    SEMI JOIN flown USING (aircraft_type)
    UNION ALL
    SELECT part_key, aircraft_type, false
    FROM stored.part AS p, flown
    WHERE is_catalogued
      AND part_key NOT IN (SELECT part_key FROM named)
      AND part_key NOT IN (SELECT part_key FROM stored.part_quantity WHERE aircraft_type IS NOT NULL)
  )
FROM listed
ANTI JOIN named USING (part_key, aircraft_type)
ANTI JOIN stored.fitted_part USING (part_key);
