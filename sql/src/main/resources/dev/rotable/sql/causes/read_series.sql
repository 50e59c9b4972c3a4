-- Every part and system, or with $1 one part.
SELECT id, part_key, aircraft_type, is_fitted, units, units_per_event
FROM stored.series
WHERE $1::VARCHAR IS NULL OR part_key = $1
ORDER BY id
