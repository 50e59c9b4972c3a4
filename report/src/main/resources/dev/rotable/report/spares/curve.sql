SELECT
  site, kit, round(cost, 2) AS cost, round(availability, 5) AS availability,
  round(response_days, 3) AS response_days
FROM spares_curve
ORDER BY kit = 'efficient', site, cost, kit, availability
