SELECT aircraft_type, failures, unscheduled_removals, no_fault_found, unit_hours, mtbf, mtbf_lower, mtbf_upper, mtbur, caveat
FROM part_reliability_overall
WHERE part_key = $1
ORDER BY failures DESC, aircraft_type
