SELECT
  aircraft, aircraft_type, part_key, name AS nomenclature, wuc, events, round(expected, 1) AS expected,
  round(rate_ratio, 1) AS rate_ratio, q_value
FROM aircraft_outlier
LEFT JOIN stored.part_label USING (part_key)
ORDER BY q_value, aircraft, part_key, wuc
