SELECT
  rank, part_key, name AS nomenclature, site, allowance, buy, cost,
  round(cumulative_cost, 2) AS cumulative_cost, round(availability, 5) AS availability,
  rated_demands AS orders, recorded_waits
FROM spares_buy_list
LEFT JOIN stored.part_label USING (part_key)
ORDER BY rank, site
