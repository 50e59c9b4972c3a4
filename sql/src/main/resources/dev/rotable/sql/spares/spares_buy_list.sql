-- What each site must buy to reach its recommended allowance, with the most availability for the money first.
CREATE VIEW spares_buy_list AS
SELECT
  b.site, rank, b.part_key, nullif(nomenclature, '') AS nomenclature, unit_price,
  allowance, allowance + b.units AS recommended, b.units AS buy, round(b.units * unit_price, 2) AS cost,
  backorders_saved, cumulative_cost, if(aircraft IS NULL, NULL, availability) AS availability
FROM stored.spares_purchase AS b
JOIN stored.spares_part AS p ON p.site IS NOT DISTINCT FROM b.site AND p.part_key = b.part_key
JOIN stored.spares_site AS s ON s.site IS NOT DISTINCT FROM b.site
ORDER BY b.site, rank;
