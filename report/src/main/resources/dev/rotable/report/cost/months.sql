SELECT month, aircraft_type, round(sum(cost), 2) AS cost, round(sum(labor_hours), 1) AS labor_hours
FROM dependability_cost_monthly
GROUP BY ALL
ORDER BY month DESC, aircraft_type
