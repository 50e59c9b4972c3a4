SELECT
  aircraft_type, wuc, system_name, failures, unscheduled_removals, round(mtbf, 1) AS mtbf,
  round(failures_per_1000_cycles, 3) AS failures_per_1000_cycles, nullif(round(man_hours, 1), 0) AS man_hours,
  nullif(concat_ws(' ', caveat, cycles_caveat), '') AS caveat
FROM wuc_reliability_overall
WHERE wuc_level = 2 AND failures > 0 AND EXISTS (FROM flight)
ORDER BY failures DESC, aircraft_type, wuc
