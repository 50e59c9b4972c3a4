-- Each type's whole dependability cost over rolling windows of 1, 3, 6 and 12 months.
CREATE VIEW dependability_cost_trend AS
WITH spent AS (
  SELECT aircraft_type, month, stored.steady_sum(cost) AS cost,
    stored.steady_sum(labor_hours) AS labor_hours, 0::DOUBLE AS flight_hours,
    0::DOUBLE AS covered_hours,
    stored.steady_sum(rated_cost) AS rated_cost,
    stored.steady_sum(rated_labor_hours) AS rated_labor_hours
  FROM dependability_cost_monthly
  GROUP BY aircraft_type, month
),
entry AS (
  FROM spent
  UNION ALL
  SELECT aircraft_type, month, 0, 0, flight_hours, covered_hours, 0, 0
  FROM stored.cost_flying AS f
  WHERE EXISTS (FROM spent AS s WHERE s.aircraft_type IS NOT DISTINCT FROM f.aircraft_type)
),
summed AS (
  SELECT
    w.aircraft_type, w.month, window_months,
    stored.steady_sum(e.flight_hours) AS flight_hours,
    stored.steady_sum(e.cost) AS cost,
    stored.steady_sum(e.labor_hours) AS labor_hours,
    stored.steady_sum(e.covered_hours) AS covered_hours,
    stored.steady_sum(e.rated_cost) AS rated_cost,
    stored.steady_sum(e.rated_labor_hours) AS rated_labor_hours
  FROM (SELECT DISTINCT aircraft_type, month FROM entry) AS w
  CROSS JOIN (VALUES (1), (3), (6), (12)) AS windows (window_months)
  JOIN entry AS e
    ON e.aircraft_type IS NOT DISTINCT FROM w.aircraft_type
    AND date_diff('month', e.month, w.month) BETWEEN 0 AND window_months - 1
  GROUP BY w.aircraft_type, w.month, window_months
)
SELECT
  summed.* EXCLUDE (covered_hours, rated_cost, rated_labor_hours),
  rated_cost / nullif(covered_hours, 0) AS cost_per_flight_hour,
  rated_labor_hours / nullif(covered_hours, 0) AS labor_hours_per_flight_hour,
  uses_assumed_rates, covered_hours, rated_cost
FROM summed, stored.cost_assumed;
