SELECT * EXCLUDE (part_key, finding) FROM part_life WHERE part_key = $1
