SELECT aircraft, site, aircraft_type, wuc, part_key, name AS nomenclature, first_day, last_day, defects, days_with_jobs
FROM repeat_defect
LEFT JOIN stored.part_label USING (part_key)
ORDER BY last_day DESC, defects DESC, aircraft, wuc, part_key
