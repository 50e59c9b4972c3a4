SELECT
  site, round(present_cost, 2) AS present_cost, round(recorded_availability, 4) AS recorded_availability,
  round(present_availability, 4) AS present_availability,
  round(recommended_cost, 2) AS recommended_cost,
  round(recommended_availability, 4) AS recommended_availability,
  round(recommended_fill_rate, 4) AS recommended_fill_rate, purchase_cost, excess_value, unpriced_parts
FROM spares_site
WHERE recommended_cost IS NOT NULL
ORDER BY site
