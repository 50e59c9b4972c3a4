SELECT aircraft, aircraft_type, events, expected, rate_ratio, q_value FROM aircraft_outlier WHERE part_key = $1 ORDER BY q_value, aircraft
