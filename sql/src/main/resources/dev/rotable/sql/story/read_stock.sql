SELECT site, demands, units_per_year, replenishment_days, allowance, recommended, present_fill_rate, recommended_fill_rate
FROM spares_recommendation
WHERE part_key = $1
ORDER BY demands DESC, site
