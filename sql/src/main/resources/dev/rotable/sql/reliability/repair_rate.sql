-- Shop results over every window. Window 0 is the whole history.
CREATE VIEW stored.repair_rate AS
SELECT
  site, part_key, month, window_months, inductions, repairs, bcms,
  repairs / nullif(repairs + bcms, 0) AS repair_rate,
  bcms / nullif(repairs + bcms, 0) AS bcm_rate,
  mean_turnaround_days,
  mean_processing_days,
  round(
    mean_turnaround_days - coalesce(mean_processing_days, 0) - coalesce(mean_awaiting_parts_days, 0),
    9) + 0 AS mean_repair_days,
  mean_awaiting_parts_days
FROM stored.repair;
