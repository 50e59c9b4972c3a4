SELECT
  part_key, aircraft_type, failures, unscheduled_removals, round(unit_hours) AS unit_hours,
  round(mtbf, 1) AS mtbf, round(mtbf_lower, 1) AS mtbf_lower, round(mtbf_upper, 1) AS mtbf_upper
FROM part_reliability_overall
ORDER BY failures DESC, aircraft_type
