-- How much of each month both MAFs and flights cover, for each site and aircraft type. Rates rest
-- on the covered hours and on the events in them. It has no rows if there are no flights at all.
CREATE TABLE stored.coverage AS
WITH spanned AS (
  SELECT
    site, aircraft_type, month::DATE AS month, status, reason, first_day,
    date_diff('day', greatest(first_day, month::DATE), least(last_day, last_day(month))) + 1 AS days
  FROM stored.coverage_stretch,
    generate_series(date_trunc('month', first_day), last_day::TIMESTAMP, INTERVAL 1 MONTH) AS months (month)
), entry AS (
  SELECT site, aircraft_type, month, nano_hours, covered_nano_hours FROM stored.flying
  UNION ALL BY NAME
  SELECT site, aircraft_type, month, actions, rated_actions
  FROM stored.tally
  WHERE subject = 'fleet' AND EXISTS (FROM stored.flying)
  UNION ALL BY NAME
  FROM spanned
), summed AS (
  SELECT
    site, aircraft_type, month,
    coalesce(sum(nano_hours), 0) / 1e9 AS flight_hours,
    coalesce(sum(actions), 0)::BIGINT AS actions,
    coalesce(sum(covered_nano_hours), 0) / 1e9 AS covered_hours,
    coalesce(sum(rated_actions), 0)::BIGINT AS rated_actions,
    if(count(days) = 0, NULL, coalesce(sum(days) FILTER (status = 'covered'), 0))::INTEGER AS covered_days,
    first(status ORDER BY days DESC, first_day) FILTER (status <> 'covered') AS gap,
    string_agg(reason, ' ' ORDER BY status = 'covered', first_day) AS reason
  FROM entry
  GROUP BY site, aircraft_type, month
), judged AS (
  SELECT
    *,
    CASE
      WHEN covered_days = 0 THEN gap
      WHEN covered_days > 0 THEN if(gap IS NULL, 'covered', 'partial')
      -- The records of a shop, or those without a site, go by the days of other sites.
      WHEN rated_actions = summed.actions AND covered_hours = flight_hours THEN 'covered'
      WHEN rated_actions + covered_hours > 0 THEN 'partial'
      ELSE if(flight_hours > 0, 'no_mafs', 'no_flights')
    END AS status,
    min(month) FILTER (covered_hours > 0) OVER () AS first_month,
    max(month) FILTER (covered_hours > 0) OVER () AS last_month
  FROM summed
)
SELECT
  site, aircraft_type, month, flight_hours, actions, covered_hours,
  if(status IN ('covered', 'partial'), rated_actions, 0) AS covered_actions,
  covered_days,
  status,
  coalesce(reason, CASE WHEN covered_days IS NULL
    THEN 'These records count when the flying that they belong to is covered, under another site''s name or in the month that their job began.'
  END) AS reason
FROM judged
-- A mistyped year is not worth a row for each month in between.
WHERE flight_hours + actions > 0 OR month BETWEEN first_month AND last_month;

CREATE VIEW coverage AS FROM stored.coverage ORDER BY site, aircraft_type, month;
