-- The alert level that airline programmes report, for each part and system and month: the mean of the
-- twelve monthly rates before the last three, plus k standard deviations. It needs six such months. It
-- controls no false discoveries, and a rare part exceeds it by chance; part_alert is the test.
CREATE VIEW alert_level AS
WITH monthly AS (
  SELECT id, month, stored.month_number(month) AS number, coalesce(units, 0) AS events, unit_hours
  FROM stored.series_hours
  LEFT JOIN stored.series_count USING (id, month)
), rolled AS (
  SELECT
    id, month,
    (sum(events) OVER recent)::BIGINT AS recent_events,
    1000 * recent_events / sum(unit_hours) OVER recent AS rate_per_1000_hours,
    count(*) OVER earlier AS baseline_months,
    avg(1000 * events / unit_hours) OVER earlier AS mean_rate,
    stddev_samp(1000 * events / unit_hours) OVER earlier AS standard_deviation
  FROM monthly
  WINDOW
    recent AS (PARTITION BY id ORDER BY number RANGE 2 PRECEDING),
    earlier AS (PARTITION BY id ORDER BY number RANGE BETWEEN 14 PRECEDING AND 3 PRECEDING)
)
SELECT
  aircraft_type, part_key, wuc, r.* EXCLUDE (id), alert_sigmas,
  mean_rate + alert_sigmas * standard_deviation AS alert_level,
  rate_per_1000_hours > alert_level * (1 + 1e-12) AS is_exceeded
FROM rolled AS r
JOIN stored.series USING (id)
CROSS JOIN stored.cause_setting
WHERE baseline_months >= 6;
