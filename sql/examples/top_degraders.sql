-- The parts that failed most in the last twelve months, with the bounds on their MTBF.
SELECT aircraft_type, part_key, nomenclature, failures, mtbf_lower, mtbf, mtbf_upper
FROM part_reliability
JOIN part USING (part_key)
WHERE window_months = 12 AND month = (SELECT max(month) FROM current_month)
ORDER BY failures DESC, part_key
LIMIT 20;
