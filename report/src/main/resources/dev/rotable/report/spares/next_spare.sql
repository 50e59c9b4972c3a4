SELECT
  part_key, name AS nomenclature, site, stock, stock_source, shortage_days, days_saved_by_next_spare,
  unit_price, round(cost_per_day_saved, 2) AS cost_per_day_saved
FROM pool_next_spare
LEFT JOIN stored.part_label USING (part_key)
WHERE days_saved_by_next_spare > 0 AND NOT is_unlisted
ORDER BY days_saved_by_next_spare DESC, unit_price NULLS LAST, part_key, site
