SELECT part_key, name AS nomenclature, aircraft_type, round(expected_removals, 1) AS expected_removals, lower, upper, basis, note
FROM part_forecast
LEFT JOIN stored.part_label USING (part_key)
WHERE months = 12
ORDER BY expected_removals DESC, part_key, aircraft_type
