-- The failures and the unit hours of each part that a directive is for, before and after each
-- aircraft had it. Aircraft that never had it are left out.
CREATE TABLE stored.modification_test AS
WITH form AS (
  SELECT directive, part_key, wuc, aircraft, coalesce(completed_at, received_at) AS done_at
  FROM stored.maf
  -- On a directive, D means that it does not apply, Q that it was taken out, and W that work goes on.
  WHERE level = 'O' AND if(work = 'directive', coalesce(action_taken NOT IN ('D', 'Q', 'W'), true), directive IS NOT NULL)
), failure AS NOT MATERIALIZED (
  FROM stored.maf WHERE is_failure AND is_covered AND is_fitted AND part_key IS NOT NULL
), home AS (
  -- A form that names no part is for the parts of its WUC, if that is finer than a whole system.
  SELECT DISTINCT part_key, unnest([wuc[:3], wuc[:4], wuc[:5], wuc]) AS wuc
  FROM (SELECT DISTINCT part_key, wuc FROM failure WHERE length(wuc) > 2)
), target AS (
  SELECT directive, part_key, aircraft, done_at FROM form WHERE part_key IS NOT NULL
  UNION ALL
  SELECT directive, home.part_key, aircraft, done_at FROM form JOIN home USING (wuc) WHERE form.part_key IS NULL
), done AS (
  SELECT t.*, a.aircraft_type, a.nano_hours, coalesce(c.covered, 0) AS covered
  FROM (SELECT directive, part_key, aircraft, min(done_at) AS done_at, count(*) AS forms FROM target GROUP BY ALL) AS t
  JOIN stored.airframe AS a USING (aircraft)
  ASOF LEFT JOIN stored.aircraft_clock AS c ON c.aircraft = t.aircraft AND c.day <= stored.clock_day(done_at)
), exposed AS (
  SELECT
    directive, part_key, count(DISTINCT aircraft) AS aircraft, max(forms) > 1 AS is_repeated,
    list(aircraft) AS modified, list(coalesce(aircraft_type, '')) AS types,
    min(done_at)::DATE AS first_done_on, max(done_at)::DATE AS last_done_on,
    sum(units * (least(greatest(covered, first_hour), last_hour) - first_hour)) / 1e9 AS hours_before,
    sum(units * (last_hour - least(greatest(covered, first_hour), last_hour))) / 1e9 AS hours_after
  FROM (
    SELECT
      d.*, coalesce(f.quantity, stored.units_per_aircraft(d.part_key, d.aircraft_type), 1) AS units,
      coalesce(covered_from, 0) AS first_hour, coalesce(covered_to, nano_hours) AS last_hour
    FROM done AS d
    LEFT JOIN stored.fitting AS f USING (part_key, aircraft)
    WHERE f.part_key IS NOT NULL OR d.part_key NOT IN (SELECT part_key FROM stored.fitted_part))
  GROUP BY directive, part_key
), counted AS (
  SELECT
    d.directive, part_key,
    count(*) FILTER (received_at <= done_at) AS failures_before,
    count(*) FILTER (received_at > done_at) AS failures_after,
    avg(quantity) AS units_per_form
  FROM done AS d
  JOIN failure AS f USING (part_key, aircraft)
  -- Taking a unit off to modify it is no failure of it.
  WHERE NOT coalesce(f.directive = d.directive, false)
  GROUP BY d.directive, part_key
)
SELECT row_number() OVER (ORDER BY e.part_key, e.directive) AS id, e.*, c.* EXCLUDE (directive, part_key)
FROM exposed AS e
JOIN counted AS c ON c.part_key = e.part_key AND c.directive IS NOT DISTINCT FROM e.directive
WHERE hours_before > 0 AND hours_after > 0;

CREATE TABLE stored.modification_result (id BIGINT, ratio DOUBLE, ratio_lower DOUBLE, ratio_upper DOUBLE, q_value DOUBLE);
