SELECT aircraft, aircraft_type, wuc, part_key, name AS nomenclature, first_day, last_day, defects, days_with_jobs
FROM repeat_defect
LEFT JOIN stored.part_label USING (part_key)
WHERE first_day <= last_day($1::DATE) AND last_day >= $1
ORDER BY days_with_jobs DESC, defects DESC, aircraft, wuc, part_key, first_day
