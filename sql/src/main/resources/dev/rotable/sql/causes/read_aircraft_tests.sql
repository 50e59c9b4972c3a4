-- Those of parts, or else those of systems and whole aircraft.
SELECT id, part_key, aircraft, days, all_days, share, aircraft_tests
FROM stored.aircraft_test, stored.screen_size
WHERE (part_key IS NOT NULL) = $1
ORDER BY id
