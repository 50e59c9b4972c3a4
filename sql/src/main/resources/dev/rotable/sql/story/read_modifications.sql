SELECT directive, verdict, aircraft_count, first_done_on, last_done_on, mtbf_before, mtbf_after, ratio, ratio_lower, ratio_upper, q_value
FROM modification_effect
WHERE part_key = $1
ORDER BY q_value, directive
