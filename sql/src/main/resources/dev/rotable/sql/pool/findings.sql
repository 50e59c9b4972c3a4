SELECT format(
  'Where one more spare helps most: {} has {} of {} {}. One more{} would have cut the wait for this part from {} to {:,}, added up over all its demands.',
  coalesce(site, 'the fleet'), if(stock = 0, 'none', format('{:,}', stock)), label,
  if(stock_source = 'allowance', 'on its allowance', 'in its reconstructed stock'),
  coalesce(format(' (${:,})', round(unit_price)::HUGEINT), ''),
  stored.counted(shortage_days, 'day'), shortage_days - days_saved_by_next_spare) AS finding
FROM pool_next_spare
JOIN stored.part_label USING (part_key)
WHERE days_saved_by_next_spare > 0 AND stock_source <> 'unknown' AND NOT is_unlisted
ORDER BY days_saved_by_next_spare DESC, unit_price NULLS LAST, site, part_key
LIMIT 1
