SELECT
  rank, part_key, nomenclature, site, allowance, buy, cost,
  round(cumulative_cost, 2) AS cumulative_cost, round(availability, 5) AS availability
FROM spares_buy_list
ORDER BY rank, site
