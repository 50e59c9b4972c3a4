-- Shop results over every window. Window 0 is the whole history.
CREATE TABLE stored.repair AS
SELECT
  site, part_key, month,
  sum(units)::BIGINT AS inductions,
  sum(if(disposition = 'repaired', units, 0))::BIGINT AS repairs,
  sum(if(disposition = 'bcm', units, 0))::BIGINT AS bcms,
  sum(if(turnaround_seconds IS NULL, 0, units))::BIGINT AS timed,
  sum(units * COLUMNS('_seconds$'))::BIGINT
FROM staged.induction
GROUP BY site, part_key, month;

CREATE VIEW stored.repair_rate AS
WITH summed AS (
  SELECT
    site, part_key, w.month, window_months,
    sum(COLUMNS(r.* EXCLUDE (site, part_key, month)))::BIGINT
  FROM stored.repair AS r
  JOIN stored.window AS w ON w.member = r.month
  GROUP BY site, part_key, w.month, window_months
)
SELECT
  site, part_key, month, window_months, inductions, repairs, bcms,
  repairs / nullif(repairs + bcms, 0) AS repair_rate,
  bcms / nullif(repairs + bcms, 0) AS bcm_rate,
  turnaround_seconds / 86400 / nullif(timed, 0) AS mean_turnaround_days,
  processing_seconds / 86400 / nullif(timed, 0) AS mean_processing_days,
  round(
    mean_turnaround_days - coalesce(mean_processing_days, 0)
      - coalesce(awaiting_parts_seconds / 86400 / nullif(timed, 0), 0),
    9) + 0 AS mean_repair_days,
  awaiting_parts_seconds / 86400 / nullif(timed, 0) AS mean_awaiting_parts_days
FROM summed;
