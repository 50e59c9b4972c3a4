SELECT site, days, aircraft, target, budget, resupply_days, mttr_days, operating_level, shop_weight
FROM spares_site
WHERE recommended_cost IS NOT NULL
ORDER BY site
