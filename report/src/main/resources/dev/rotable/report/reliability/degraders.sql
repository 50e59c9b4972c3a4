SELECT
  part_key, part_number, name AS nomenclature, aircraft_type, failures, unscheduled_removals, no_fault_found,
  round(mtbf, 1) AS mtbf, round(mtbf_lower, 1) AS mtbf_lower, round(mtbf_upper, 1) AS mtbf_upper,
  round(removals_per_1000_cycles, 3) AS removals_per_1000_cycles, nullif(round(man_hours, 1), 0) AS man_hours,
  nullif(concat_ws(' ', caveat, cycles_caveat), '') AS caveat
FROM part_reliability_overall
LEFT JOIN stored.part_label USING (part_key)
LEFT JOIN part USING (part_key)
WHERE failures + unscheduled_removals > 0 AND EXISTS (FROM flight)
ORDER BY failures DESC, unscheduled_removals DESC, part_key, aircraft_type
