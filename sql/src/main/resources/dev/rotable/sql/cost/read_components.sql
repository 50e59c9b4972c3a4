-- The components of one window ($1), one row for each input.
SELECT c.aircraft_type, c.wuc, c.part_key, p.nomenclature, c.is_expendable, i.input, i.value
FROM stored.cost_component AS c
JOIN cost_input AS i
  ON i.window_months = c.window_months
  AND i.aircraft_type IS NOT DISTINCT FROM c.aircraft_type
  AND i.wuc IS NOT DISTINCT FROM c.wuc
  AND i.part_key IS NOT DISTINCT FROM c.part_key
LEFT JOIN part AS p ON p.part_key = c.part_key
WHERE c.window_months = $1
ORDER BY c.aircraft_type, c.wuc, c.part_key
