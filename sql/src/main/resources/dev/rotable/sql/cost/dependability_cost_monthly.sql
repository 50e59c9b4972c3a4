-- What each WUC cost in each month, by element. The cost of holding spares is spread over the
-- months by their flight hours, so the months add up to dependability_cost.
CREATE TABLE stored.dependability_cost_monthly AS
WITH spent AS (
  SELECT aircraft_type, wuc, element, month, cost, labor_cost, material_cost, labor_hours
  FROM stored.cost_month
  UNION ALL
  SELECT d.aircraft_type, wuc, element, month, cost_per_flight_hour * flight_hours, 0, 0, 0
  FROM dependability_cost AS d
  JOIN stored.cost_flying AS f ON f.aircraft_type IS NOT DISTINCT FROM d.aircraft_type
  WHERE element = 'spares'
),
summed AS (
  SELECT
    aircraft_type, wuc, element, month,
    stored.steady_sum(cost) AS cost,
    stored.steady_sum(labor_cost) AS labor_cost,
    stored.steady_sum(material_cost) AS material_cost,
    stored.steady_sum(labor_hours) AS labor_hours
  FROM spent
  GROUP BY aircraft_type, wuc, element, month
)
SELECT
  s.*,
  cost / flight_hours AS cost_per_flight_hour,
  labor_hours / flight_hours AS labor_hours_per_flight_hour,
  uses_assumed_rates
FROM summed AS s
LEFT JOIN stored.cost_flying AS f
  ON f.aircraft_type IS NOT DISTINCT FROM s.aircraft_type AND f.month = s.month
CROSS JOIN stored.cost_assumed;

CREATE VIEW dependability_cost_monthly AS FROM stored.dependability_cost_monthly;
