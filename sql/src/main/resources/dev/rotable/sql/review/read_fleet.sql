-- Each type's month, beside the month before and the last twelve.
WITH rate AS (
  SELECT *, 1000 * rated_unscheduled_removals / nullif(unit_hours, 0) AS removal_rate
  FROM fleet_reliability
  WHERE month IN ($1, $1 - INTERVAL 1 MONTH)
), entry AS (
  SELECT aircraft_type, failures, unscheduled_removals, aborts FROM stored.tally WHERE subject = 'fleet' AND month = $1
  UNION ALL BY NAME
  SELECT aircraft_type, nano_hours FROM stored.flying WHERE month = $1
  UNION ALL BY NAME
  SELECT aircraft_type, cost FROM dependability_cost_monthly WHERE month = $1
  UNION ALL BY NAME
  SELECT aircraft_type, removal_rate, mtbf, caveat FROM rate WHERE month = $1 AND window_months = 1
  UNION ALL BY NAME
  SELECT aircraft_type, removal_rate AS month_before FROM rate WHERE month < $1 AND window_months = 1
  UNION ALL BY NAME
  SELECT aircraft_type, removal_rate AS year_rate, mtbf AS year_mtbf FROM rate WHERE month = $1 AND window_months = 12
)
SELECT
  aircraft_type, sum(nano_hours) / 1e9 AS flight_hours,
  coalesce(sum(failures), 0)::BIGINT AS failures, coalesce(sum(unscheduled_removals), 0)::BIGINT AS unscheduled_removals,
  max(removal_rate) AS removals_per_1000_hours, max(month_before) AS rate_month_before, max(year_rate) AS rate_over_12_months,
  max(mtbf) AS mtbf, max(year_mtbf) AS mtbf_over_12_months,
  if(EXISTS (FROM maf WHERE is_abort OR when_discovered IS NOT NULL), coalesce(sum(aborts), 0), NULL)::BIGINT AS aborts,
  stored.steady_sum(cost) AS cost, if(EXISTS (FROM stored.flying), max(caveat), NULL) AS caveat
FROM entry
GROUP BY aircraft_type
HAVING count(nano_hours) + count(entry.failures) > 0
ORDER BY flight_hours DESC, aircraft_type
