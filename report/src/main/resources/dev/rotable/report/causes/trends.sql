SELECT
  part_key, name AS nomenclature, wuc, aircraft_type, events, growth_per_year, growth_lower, growth_upper,
  step_month, q_value
FROM (FROM part_trend UNION ALL BY NAME FROM wuc_trend)
LEFT JOIN stored.part_label USING (part_key)
WHERE is_rising
ORDER BY wuc NULLS FIRST, q_value, part_key, aircraft_type
