SELECT
  part_key, name AS nomenclature, serial_number, events, round(expected, 2) AS expected, basis, aircraft_count, q_value
FROM serial_outlier
LEFT JOIN stored.part_label USING (part_key)
ORDER BY q_value, part_key, serial_number
