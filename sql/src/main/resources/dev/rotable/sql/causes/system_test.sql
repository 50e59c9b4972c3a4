-- The test of each aircraft again, by system and as a whole. What is explained already is left out: bad
-- units, parts with a bad aircraft, parts that only some carry, and early failures, which come in runs.
INSERT INTO stored.aircraft_test BY NAME
WITH explained AS (
  SELECT part_key FROM stored.aircraft_result JOIN stored.aircraft_test USING (id)
  UNION SELECT part_key FROM aircraft_count WHERE is_on_some
  UNION SELECT part_key FROM stored.fitted_part
  UNION SELECT part_key FROM stored.life_result WHERE pattern = 'infant_mortality'
), daily AS (
  SELECT aircraft, system, received_at::DATE AS day, count(*) AS events
  FROM stored.defect
  ANTI JOIN explained USING (part_key)
  ANTI JOIN (FROM stored.serial_result JOIN stored.serial_test USING (id)) USING (part_key, serial_number)
  WHERE is_covered
  GROUP BY ALL
), counted AS (
  SELECT aircraft, system AS wuc, sum(events) AS events, count(*) AS days FROM daily WHERE system IS NOT NULL GROUP BY ALL
  UNION ALL
  SELECT aircraft, NULL, sum(events), count(*) FROM daily GROUP BY aircraft
), compared AS (
  SELECT
    aircraft_type, aircraft, wuc, events, days, share,
    sum(events) OVER peers AS all_events, sum(days) OVER peers AS all_days
  FROM counted
  JOIN (SELECT *, nano_hours / sum(nano_hours) OVER (PARTITION BY aircraft_type) AS share FROM stored.airframe) USING (aircraft)
  WINDOW peers AS (PARTITION BY aircraft_type, wuc)
)
SELECT (SELECT count(*) FROM stored.aircraft_test) + row_number() OVER (ORDER BY wuc, aircraft) AS id, *
FROM compared
WHERE stored.stands_out(days, all_days, share);
