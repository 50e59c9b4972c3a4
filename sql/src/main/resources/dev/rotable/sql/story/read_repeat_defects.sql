SELECT aircraft, aircraft_type, wuc, first_day, last_day, defects, days_with_jobs
FROM repeat_defect
WHERE part_key = $1
ORDER BY last_day DESC, aircraft, wuc
