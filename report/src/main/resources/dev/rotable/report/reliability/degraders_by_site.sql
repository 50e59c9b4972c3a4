SELECT
  part_key, part_number, name AS nomenclature, site, aircraft_type, failures, unscheduled_removals, no_fault_found,
  round(mtbf, 1) AS mtbf, round(mtbf_lower, 1) AS mtbf_lower, round(mtbf_upper, 1) AS mtbf_upper,
  round(man_hours, 1) AS man_hours, caveat
FROM part_reliability_overall_by_site
LEFT JOIN stored.part_label USING (part_key)
LEFT JOIN part USING (part_key)
WHERE failures + unscheduled_removals > 0
ORDER BY failures DESC, unscheduled_removals DESC, part_key, aircraft_type, site
