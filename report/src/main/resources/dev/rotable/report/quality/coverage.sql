-- Each site's months with its aircraft types together. A run of months that are alike is one row.
WITH typed AS (
  -- The type that speaks for a site is one with a gap, and if possible one that loses records by it.
  SELECT *, (status = 'covered', flight_hours + actions = 0, status <> 'no_records') AS relevance FROM coverage
),
monthly AS (
  SELECT
    site, month,
    CASE
      WHEN bool_and(status = 'covered') THEN 'covered'
      WHEN bool_or(covered_hours + covered_actions > 0) THEN 'partial'
      ELSE first(status ORDER BY relevance, aircraft_type)
    END AS status,
    first(reason ORDER BY relevance, aircraft_type) FILTER (reason IS NOT NULL) AS reason,
    count(*) FILTER (status <> 'covered') - 1 AS others,
    sum(flight_hours::DECIMAL(38, 9)) AS flight_hours, sum(covered_hours::DECIMAL(38, 9)) AS covered_hours,
    sum(actions) AS actions, sum(covered_actions) AS covered_actions
  FROM typed
  GROUP BY site, month
),
runs AS (
  SELECT
    *,
    12 * year(month) + month(month)
      - row_number() OVER (PARTITION BY site, status, reason, others ORDER BY month) AS run
  FROM monthly
)
SELECT
  site, min(month) AS from_month, max(month) AS to_month, status,
  round(sum(flight_hours))::DOUBLE AS flight_hours, round(sum(covered_hours))::DOUBLE AS covered_hours,
  sum(actions)::BIGINT AS actions, sum(covered_actions)::BIGINT AS covered_actions,
  reason || CASE
    WHEN others = 1 THEN ' One other type there has a gap too.'
    WHEN others > 1 THEN format(' {} other types there have a gap too.', others)
    ELSE ''
  END AS reason
FROM runs
GROUP BY site, status, reason, others, run
ORDER BY site, from_month
