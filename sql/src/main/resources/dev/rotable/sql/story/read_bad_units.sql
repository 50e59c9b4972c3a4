SELECT * EXCLUDE (part_key, finding) FROM serial_outlier WHERE part_key = $1 ORDER BY q_value, serial_number
