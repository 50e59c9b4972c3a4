WITH timed AS (SELECT *, repairs + bcms AS units FROM part_repair WHERE mean_turnaround_days IS NOT NULL)
SELECT
  site,
  sum(units) AS closed_inductions,
  round(sum(repairs) / sum(units), 4) AS repair_rate,
  round(weighted_avg(mean_turnaround_days, units), 2) AS mean_turnaround_days,
  round(weighted_avg(coalesce(mean_processing_days, 0), units), 2) AS mean_processing_days,
  round(weighted_avg(mean_repair_days, units), 2) AS mean_repair_days,
  round(weighted_avg(coalesce(mean_awaiting_parts_days, 0), units), 2) AS mean_awaiting_parts_days
FROM timed
GROUP BY site
ORDER BY closed_inductions DESC, site
