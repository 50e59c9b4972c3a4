-- The flying that each type's cost inputs were measured on, and the jobs that came with it.
CREATE TABLE stored.cost_fleet AS
WITH job AS (
  -- Whole numbers, so that the sums do not depend on the order of the rows.
  SELECT aircraft_type, month, count(*) AS jobs, sum(cents) AS cents, sum(cents * cents) AS squares
  FROM (SELECT *, ceil(least(cost, 1e15) * 100)::HUGEINT AS cents FROM staged.cost_job)
  GROUP BY ALL
)
SELECT
  w.aircraft_type, w.window_months, w.is_shared, w.first_month, w.last_month, w.years,
  w.flight_hours, w.sorties, nullif(w.aircraft, 0) AS aircraft,
  w.annual_flight_hours,
  coalesce(sum(j.jobs), 0)::BIGINT AS jobs,
  coalesce(sqrt(sum(j.squares)::DOUBLE) / sum(j.cents)::DOUBLE, 0) AS relative_error,
  w.covered_hours, w.annual_sorties
FROM staged.cost_window AS w
LEFT JOIN job AS j
  ON j.aircraft_type IS NOT DISTINCT FROM w.aircraft_type
  AND (w.window_months = 0 OR j.month BETWEEN w.first_month AND w.last_month)
GROUP BY ALL;

CREATE VIEW cost_fleet AS FROM stored.cost_fleet WHERE jobs > 0 OR NOT is_shared;
