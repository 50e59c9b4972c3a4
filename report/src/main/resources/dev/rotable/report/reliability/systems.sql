SELECT
  aircraft_type, wuc, failures, unscheduled_removals, round(mtbf, 1) AS mtbf,
  round(man_hours, 1) AS man_hours, caveat
FROM wuc_reliability_overall
WHERE wuc_level = 2 AND failures > 0
ORDER BY failures DESC, aircraft_type, wuc
