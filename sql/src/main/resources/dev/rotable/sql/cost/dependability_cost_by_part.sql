-- The dependability cost of each part at each WUC, by element, over the whole history. The annual and
-- hourly figures rest on the covered hours; a component with no work in them has only its totals.
CREATE TABLE stored.dependability_cost_by_part AS
WITH fleet AS (FROM stored.cost_fleet WHERE window_months = 0),
modelled AS (
  SELECT
    a.aircraft_type, wuc, part_key, element, annual_cost,
    annual_cost / annual_flight_hours AS cost_per_flight_hour,
    annual_labor_hours / annual_flight_hours AS labor_hours_per_flight_hour,
    annual_labor_cost, annual_material_cost,
    cost_per_flight_hour * covered_hours AS cost,
    labor_hours_per_flight_hour * covered_hours AS labor_hours
  FROM stored.cost_annual AS a
  JOIN fleet AS f ON f.aircraft_type IS NOT DISTINCT FROM a.aircraft_type
),
unmodelled AS (
  SELECT
    aircraft_type, wuc, part_key, element,
    stored.steady_sum(cost) AS cost, stored.steady_sum(labor_hours) AS labor_hours
  FROM stored.cost_month AS m
  WHERE EXISTS (FROM fleet) AND NOT (is_covered AND EXISTS (
    FROM stored.cost_annual AS a
    WHERE a.aircraft_type IS NOT DISTINCT FROM m.aircraft_type
      AND a.wuc IS NOT DISTINCT FROM m.wuc
      AND a.part_key IS NOT DISTINCT FROM m.part_key))
  GROUP BY aircraft_type, wuc, part_key, element
)
SELECT
  aircraft_type, wuc, part_key, element,
  sum(COLUMNS(c.* EXCLUDE (aircraft_type, wuc, part_key, element))),
  uses_assumed_rates
FROM (FROM modelled UNION ALL BY NAME FROM unmodelled) AS c, stored.cost_assumed
GROUP BY aircraft_type, wuc, part_key, element, uses_assumed_rates;

CREATE VIEW dependability_cost_by_part AS FROM stored.dependability_cost_by_part;
