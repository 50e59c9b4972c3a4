-- 90% bounds as in "rotable cost --flight-hours", with the gamma quantiles by Wilson and Hilferty.
WITH spent AS (
  SELECT aircraft_type, sum(annual_cost) AS total,
    coalesce(sum(annual_cost) FILTER (element = 'spares'), 0) AS holding
  FROM dependability_cost
  GROUP BY aircraft_type
),
planned AS (
  SELECT s.aircraft_type, annual_flight_hours, total, holding,
    1 / nullif(relative_error ^ 2 * (1 + covered_hours / annual_flight_hours), 0) AS n
  FROM spent AS s
  JOIN cost_fleet AS f ON f.aircraft_type IS NOT DISTINCT FROM s.aircraft_type
  WHERE window_months = 0 AND total > 0
)
SELECT
  aircraft_type, round(annual_flight_hours) AS planned_flight_hours, round(total) AS forecast_cost,
  round(holding + (total - holding) * if(n IS NULL, NULL,
    greatest(1 - 1 / (9 * n) - 1.644854 / sqrt(9 * n), 0) ^ 3)) AS forecast_lower,
  round(holding + (total - holding) * (n + 1) / n
    * (1 - 1 / (9 * (n + 1)) + 1.644854 / sqrt(9 * (n + 1))) ^ 3) AS forecast_upper
FROM planned
ORDER BY forecast_cost DESC, aircraft_type
