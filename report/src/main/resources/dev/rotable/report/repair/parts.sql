SELECT
  part_key, name AS nomenclature, site, inductions, round(repair_rate, 4) AS repair_rate,
  round(mean_turnaround_days, 2) AS mean_turnaround_days,
  round(mean_processing_days, 2) AS mean_processing_days,
  round(mean_repair_days, 2) AS mean_repair_days,
  round(mean_awaiting_parts_days, 2) AS mean_awaiting_parts_days,
  round((repairs + bcms) * part_repair.mean_turnaround_days) AS days_in_repair
FROM part_repair
LEFT JOIN stored.part_label USING (part_key)
ORDER BY days_in_repair DESC NULLS LAST, inductions DESC, part_key, site
