SELECT
  part_key, nomenclature, site, stock, stock_source, shortage_days, days_saved_by_next_spare,
  unit_price, round(cost_per_day_saved, 2) AS cost_per_day_saved
FROM pool_next_spare
WHERE days_saved_by_next_spare > 0 AND NOT is_unlisted
ORDER BY days_saved_by_next_spare DESC, unit_price NULLS LAST, part_key, site
