SELECT
  part_key, name AS nomenclature, pattern, events, round(shape, 2) AS shape, round(shape_lower, 2) AS shape_lower,
  round(shape_upper, 2) AS shape_upper, round(b10_hours, 1) AS b10_hours, q_value, caveat
FROM part_life
LEFT JOIN stored.part_label USING (part_key)
WHERE q_value IS NOT NULL
ORDER BY pattern NOT IN ('wear_out', 'infant_mortality'), q_value, events DESC, part_key
