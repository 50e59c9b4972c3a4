-- What each WUC costs, by element, at the rates of the whole history. Each action is in one row,
-- under its own WUC, so rows can be added up. The rates used are in cost_rate.
CREATE TABLE stored.dependability_cost AS
SELECT
  aircraft_type, wuc, element,
  stored.steady_sum(annual_cost) AS annual_cost,
  stored.steady_sum(cost_per_flight_hour) AS cost_per_flight_hour,
  stored.steady_sum(labor_hours_per_flight_hour) AS labor_hours_per_flight_hour,
  stored.steady_sum(annual_labor_cost) AS annual_labor_cost,
  stored.steady_sum(annual_material_cost) AS annual_material_cost,
  stored.steady_sum(cost) AS cost,
  stored.steady_sum(labor_hours) AS labor_hours,
  uses_assumed_rates
FROM dependability_cost_by_part
GROUP BY aircraft_type, wuc, element, uses_assumed_rates;

CREATE VIEW dependability_cost AS FROM stored.dependability_cost;
