-- What each WUC cost in each month, by element. The cost of holding spares is spread over the
-- months by their covered hours, so the months add up to dependability_cost.
CREATE TABLE stored.dependability_cost_monthly AS
WITH summed AS (
  SELECT
    aircraft_type, wuc, element, month,
    stored.steady_sum(cost) AS cost,
    stored.steady_sum(labor_cost) AS labor_cost,
    stored.steady_sum(material_cost) AS material_cost,
    stored.steady_sum(labor_hours) AS labor_hours,
    stored.steady_sum(if(is_covered, m.cost, 0)) AS rated_cost,
    stored.steady_sum(if(is_covered, m.labor_hours, 0)) AS rated_labor_hours
  FROM stored.cost_month AS m
  GROUP BY aircraft_type, wuc, element, month
  UNION ALL
  SELECT d.aircraft_type, wuc, element, month, cost_per_flight_hour * covered_hours AS held, 0, 0, 0, held, 0
  FROM dependability_cost AS d
  JOIN stored.cost_flying AS f ON f.aircraft_type IS NOT DISTINCT FROM d.aircraft_type
  WHERE element = 'spares' AND covered_hours > 0
)
SELECT
  s.* EXCLUDE (rated_cost, rated_labor_hours),
  rated_cost / nullif(covered_hours, 0) AS cost_per_flight_hour,
  rated_labor_hours / nullif(covered_hours, 0) AS labor_hours_per_flight_hour,
  uses_assumed_rates, coalesce(covered_hours, 0) AS covered_hours, rated_cost, rated_labor_hours
FROM summed AS s
LEFT JOIN stored.cost_flying AS f
  ON f.aircraft_type IS NOT DISTINCT FROM s.aircraft_type AND f.month = s.month
CROSS JOIN stored.cost_assumed;

CREATE VIEW dependability_cost_monthly AS FROM stored.dependability_cost_monthly;
