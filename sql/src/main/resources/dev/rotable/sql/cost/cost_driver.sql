-- Every component ranked by its annual cost, with the few that make 80% of the total marked.
CREATE VIEW cost_driver AS
WITH component AS (
  SELECT
    aircraft_type, wuc, part_key,
    stored.steady_sum(annual_cost) AS annual_cost,
    stored.steady_sum(cost_per_flight_hour) AS cost_per_flight_hour,
    first(element ORDER BY annual_cost DESC, element) AS largest_element
  FROM dependability_cost_by_part
  WHERE annual_cost > 0
  GROUP BY aircraft_type, wuc, part_key
),
ranked AS (
  SELECT
    row_number() OVER dearest AS rank, *,
    (sum(annual_cost::DECIMAL(38, 14)) OVER dearest)::DOUBLE AS running_cost,
    (SELECT stored.steady_sum(annual_cost) FROM component) AS total_cost
  FROM component
  WINDOW dearest AS (ORDER BY annual_cost DESC, aircraft_type, wuc, part_key)
)
SELECT
  rank, aircraft_type, ranked.wuc, part_key, nomenclature, annual_cost, cost_per_flight_hour,
  largest_element,
  annual_cost / total_cost AS share,
  running_cost / total_cost AS cumulative_share,
  (running_cost - annual_cost) / total_cost < 0.8 - 1e-12 AS is_driver,
  uses_assumed_rates
FROM ranked
LEFT JOIN part USING (part_key)
CROSS JOIN stored.cost_assumed;
