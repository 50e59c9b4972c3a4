-- The recommended allowance of each part at each site, beside the present one. A part that only the catalog names has a row if it is recommended.
CREATE VIEW spares_recommendation AS
SELECT
  p.site, p.part_key, nullif(nomenclature, '') AS nomenclature, unit_price, demands + unrated_demands AS demands, units_per_year, replenishment_days,
  allowance, recommended, recommended - allowance AS change,
  present_fill_rate, fill_rate AS recommended_fill_rate,
  present_backorders, expected_backorders AS recommended_backorders,
  p.demands AS rated_demands,
  present_order_fill_rate, order_fill_rate AS recommended_order_fill_rate,
  l.lead_time_days, lead_time_source, recorded_lead_time_days, l.essentiality,
  recorded_waits, implied_stock IS NOT NULL AS is_under_review
FROM stored.spares_part AS p
LEFT JOIN stored.spares_level AS l ON l.site IS NOT DISTINCT FROM p.site AND l.part_key = p.part_key
WHERE is_own OR recommended > 0
ORDER BY p.site, p.part_key;
