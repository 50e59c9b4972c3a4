SELECT * EXCLUDE (part_key, finding) FROM part_trend WHERE part_key = $1 ORDER BY aircraft_type
