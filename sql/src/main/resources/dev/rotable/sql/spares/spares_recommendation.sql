-- The recommended allowance of each part at each site, beside the present one.
CREATE VIEW spares_recommendation AS
SELECT
  p.site, p.part_key, nullif(nomenclature, '') AS nomenclature, unit_price, demands + unrated_demands AS demands, units_per_year, replenishment_days,
  allowance, recommended, recommended - allowance AS change,
  present_fill_rate, fill_rate AS recommended_fill_rate,
  present_backorders, expected_backorders AS recommended_backorders,
  p.demands AS rated_demands
FROM stored.spares_part AS p
LEFT JOIN stored.spares_level AS l ON l.site IS NOT DISTINCT FROM p.site AND l.part_key = p.part_key
ORDER BY p.site, p.part_key;
