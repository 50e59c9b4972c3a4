SELECT name, value, unit, is_assumption
FROM cost_rate
WHERE EXISTS (FROM dependability_cost)
ORDER BY name
