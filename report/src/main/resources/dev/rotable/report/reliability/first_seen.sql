SELECT part_key, name AS nomenclature, aircraft_type, month AS first_seen, note
FROM part_fitment
LEFT JOIN stored.part_label USING (part_key)
WHERE pattern = 'first_seen'
ORDER BY first_seen DESC, part_key, aircraft_type
