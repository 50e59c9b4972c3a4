SELECT
  site, days, aircraft, objective, target, budget, spend, resupply_days,
  round(recorded_lead_time_days, 1) AS recorded_lead_time_days, mttr_days, operating_level, shop_weight,
  round(usual_essentiality, 2) AS usual_essentiality, round(cannibalization, 2) AS cannibalization, demand_method
FROM spares_site
WHERE recommended_cost IS NOT NULL
ORDER BY site
