SELECT part_key, name AS nomenclature, aircraft_type, pattern, note
FROM part_fitment
LEFT JOIN stored.part_label USING (part_key)
WHERE pattern <> 'first_seen' AND note IS NOT NULL
ORDER BY pattern, part_key, aircraft_type
