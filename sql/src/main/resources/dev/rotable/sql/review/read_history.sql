-- All types together, in the thirteen months up to this one.
WITH entry AS (
  SELECT month, actions, failures, unscheduled_removals, rated_unscheduled_removals FROM stored.tally WHERE subject = 'fleet'
  UNION ALL BY NAME
  SELECT month, nano_hours, covered_nano_hours FROM stored.flying
  UNION ALL BY NAME
  SELECT month, cost FROM dependability_cost_monthly
)
SELECT
  month, sum(nano_hours) / 1e9 AS flight_hours, sum(covered_nano_hours) / 1e9 AS covered_hours,
  coalesce(sum(actions), 0)::BIGINT AS actions,
  coalesce(sum(failures), 0)::BIGINT AS failures, coalesce(sum(unscheduled_removals), 0)::BIGINT AS unscheduled_removals,
  1000 * coalesce(sum(rated_unscheduled_removals), 0) / nullif(covered_hours, 0) AS removals_per_1000_hours,
  stored.steady_sum(cost) AS cost
FROM entry
WHERE month BETWEEN $1 - INTERVAL 12 MONTH AND $1
GROUP BY month
ORDER BY month
