SELECT aircraft, entry_hours, hours, is_rough, true AS is_event, 1 AS units
FROM serial_removal
WHERE part_key = $1 AND serial_number = $2
ORDER BY ALL
