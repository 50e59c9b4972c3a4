WITH counted AS (
  SELECT month, sum(unscheduled_removals)::BIGINT AS unscheduled_removals, sum(failures)::BIGINT AS failures
  FROM stored.tally
  WHERE subject = 'part' AND name = $1
  GROUP BY month
)
SELECT month, coalesce(unscheduled_removals, 0) AS unscheduled_removals, coalesce(failures, 0) AS failures
FROM (SELECT DISTINCT month FROM stored.tally WHERE subject = 'fleet')
LEFT JOIN counted USING (month)
WHERE EXISTS (FROM counted)
ORDER BY month
