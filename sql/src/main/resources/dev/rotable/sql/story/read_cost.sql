SELECT
  element, stored.steady_sum(cost) AS cost, stored.steady_sum(annual_cost) AS annual_cost,
  stored.steady_sum(annual_labor_cost) AS annual_labor_cost, stored.steady_sum(annual_material_cost) AS annual_material_cost
FROM dependability_cost_by_part
WHERE part_key = $1 AND cost > 0
GROUP BY element
ORDER BY 2 DESC, element
