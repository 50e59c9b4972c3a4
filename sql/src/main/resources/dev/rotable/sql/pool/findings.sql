SELECT format(
  'One more spare buys most: {}{}, whose stock of {:,} was {} short; another would have saved {:,}{}.',
  coalesce(nomenclature || ' (' || part_key || ')', 'part ' || part_key),
  coalesce(' at ' || site, ''), stock,
  stored.counted(shortage_days, 'unit-day'), days_saved_by_next_spare,
  coalesce(format(' for ${:,}', round(unit_price)::HUGEINT), '')) AS finding
FROM pool_next_spare
WHERE days_saved_by_next_spare > 0 AND stock_source <> 'unknown' AND NOT is_unlisted
ORDER BY days_saved_by_next_spare DESC, unit_price NULLS LAST, site, part_key
LIMIT 1
