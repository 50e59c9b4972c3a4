SELECT
  element, aircraft_type,
  round(sum(annual_cost), 2) AS annual_cost,
  round(sum(annual_labor_cost), 2) AS annual_labor_cost,
  round(sum(annual_material_cost), 2) AS annual_material_cost,
  round(sum(cost_per_flight_hour), 2) AS cost_per_flight_hour
FROM dependability_cost
WHERE annual_cost IS NOT NULL
GROUP BY ALL
ORDER BY annual_cost DESC, element, aircraft_type
