-- What each site must buy to reach its recommended allowance, with the most gain for the money first. Lines that the recorded waits speak against are in spares_review instead.
CREATE VIEW spares_buy_list AS
SELECT
  b.site, rank, b.part_key, nullif(nomenclature, '') AS nomenclature, unit_price,
  allowance, allowance + b.units AS recommended, b.units AS buy, round(b.units * unit_price, 2) AS cost,
  backorders_saved, cumulative_cost, if(aircraft IS NULL, NULL, availability) AS availability,
  b.fill_rate, b.order_fill_rate, p.demands AS rated_demands, recorded_waits, replayed_waits, l.lead_time_days, lead_time_source
FROM stored.spares_purchase AS b
JOIN stored.spares_part AS p ON p.site IS NOT DISTINCT FROM b.site AND p.part_key = b.part_key
JOIN stored.spares_level AS l ON l.site IS NOT DISTINCT FROM b.site AND l.part_key = b.part_key
JOIN stored.spares_site AS s ON s.site IS NOT DISTINCT FROM b.site
ORDER BY b.site, rank;
