SELECT
  part_key, name AS nomenclature, serial_number, removal_jobs, no_fault_jobs, aircraft_count,
  round(mean_days_between, 1) AS mean_days_between
FROM repeat_serial
LEFT JOIN stored.part_label USING (part_key)
ORDER BY removal_jobs DESC, part_key, serial_number
