-- For each alert, its recent removals beside those of the twelve months before, split in five ways.
CREATE TABLE stored.alert_test AS
WITH removed AS (
  FROM removal WHERE is_unscheduled_removal AND is_rated AND part_key IN (SELECT part_key FROM stored.alert)
), repaired AS (
  SELECT part_key, serial_number, completed_at
  FROM stored.maf
  WHERE disposition = 'repaired' AND part_key IN (SELECT part_key FROM stored.alert)
), alerted AS (
  -- A repair that ended on the day of the removal may be that of the same job.
  SELECT r.*, date_diff('day', completed_at, received_at) <= 30 AS is_quick_return
  FROM removed AS r
  ASOF LEFT JOIN repaired AS shop
    ON shop.part_key = r.part_key AND shop.serial_number = r.serial_number AND completed_at < date_trunc('day', received_at)
), compared AS (
  SELECT
    a.aircraft_type, a.part_key, a.month, received_at >= a.month - INTERVAL 2 MONTH AS is_recent,
    a.recent_removals / nullif(a.expected_removals, 0) AS rate_ratio,
    unnest(['malfunction', 'aircraft', 'site', 'serial', 'quick_return']) AS factor,
    unnest([malfunction, aircraft, site, serial_number, if(is_quick_return, 'yes', NULL)]) AS value
  FROM stored.alert AS a
  JOIN alerted AS r ON r.part_key = a.part_key AND r.aircraft_type IS NOT DISTINCT FROM a.aircraft_type
  WHERE received_at >= a.month - INTERVAL 14 MONTH AND received_at < a.month + INTERVAL 1 MONTH
), counted AS (
  SELECT
    aircraft_type, part_key, month, factor, value, any_value(rate_ratio) AS rate_ratio,
    count(*) FILTER (is_recent) AS recent_removals, count(*) FILTER (NOT is_recent) AS earlier_removals,
    (sum(recent_removals) OVER split)::BIGINT AS all_recent, (sum(earlier_removals) OVER split)::BIGINT AS all_earlier
  FROM compared
  GROUP BY aircraft_type, part_key, month, factor, value
  WINDOW split AS (PARTITION BY aircraft_type, part_key, month, factor)
), flown AS (
  SELECT aircraft_type, 'aircraft' AS factor, aircraft AS value, date_trunc('month', day)::DATE AS month, sum(nano_hours) AS hours
  FROM staged.aircraft_hours
  WHERE aircraft IS NOT NULL AND EXISTS (FROM stored.alert)
  GROUP BY ALL
  UNION ALL
  SELECT aircraft_type, 'site', site, month, covered_nano_hours FROM stored.flying
), shift AS (
  -- An aircraft or a site that flies more than it did has more of the removals for that alone.
  SELECT
    a.aircraft_type, a.month, factor, value,
    sum(if(f.month >= a.month - INTERVAL 2 MONTH, hours, 0)) AS recent, sum(hours) - recent AS earlier,
    recent / nullif(earlier, 0) * (sum(earlier) OVER split - earlier) / nullif(sum(recent) OVER split - recent, 0) AS odds
  FROM (SELECT DISTINCT aircraft_type, month FROM stored.alert) AS a
  JOIN flown AS f ON f.aircraft_type IS NOT DISTINCT FROM a.aircraft_type
    AND f.month BETWEEN a.month - INTERVAL 14 MONTH AND a.month
  GROUP BY a.aircraft_type, a.month, factor, value
  WINDOW split AS (PARTITION BY a.aircraft_type, a.month, factor)
)
SELECT
  row_number() OVER (ORDER BY c.part_key, c.aircraft_type, c.month, c.factor, c.value) AS id, c.*,
  -- A part that fails twice as often has about twice the odds of failing soon after a repair.
  coalesce(if(c.factor = 'quick_return', rate_ratio, nullif(odds, 0)), 1) AS odds
FROM counted AS c
LEFT JOIN shift AS s
  ON s.aircraft_type IS NOT DISTINCT FROM c.aircraft_type AND s.month = c.month AND s.factor = c.factor AND s.value = c.value
-- Fewer than three removals could show nothing, whichever period they fell in.
WHERE c.value IS NOT NULL AND recent_removals + earlier_removals >= 3;

CREATE TABLE stored.alert_result (id BIGINT, q_value DOUBLE);
