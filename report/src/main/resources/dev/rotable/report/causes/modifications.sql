SELECT
  directive, part_key, name AS nomenclature, verdict, aircraft_count, round(mtbf_before) AS mtbf_before,
  round(mtbf_after) AS mtbf_after, round(ratio, 2) AS ratio, round(ratio_lower, 2) AS ratio_lower,
  round(ratio_upper, 2) AS ratio_upper, q_value
FROM modification_effect
LEFT JOIN stored.part_label USING (part_key)
WHERE q_value IS NOT NULL
ORDER BY q_value, part_key, directive
