-- Work that names no part goes by its WUC.
SELECT
  part_key, any_value(name) AS nomenclature, if(part_key IS NULL, wuc, NULL) AS wuc,
  stored.steady_sum(if(month < $1, cost, 0)) AS cost_month_before,
  stored.steady_sum(if(month = $1, cost, 0)) AS cost_this_month,
  cost_this_month - cost_month_before AS cost_change
FROM stored.cost_month
LEFT JOIN stored.part_label USING (part_key)
WHERE month IN ($1, $1 - INTERVAL 1 MONTH)
GROUP BY part_key, 3
HAVING cost_change <> 0
ORDER BY abs(cost_change) DESC, cost_change DESC, part_key, 3
LIMIT 10
