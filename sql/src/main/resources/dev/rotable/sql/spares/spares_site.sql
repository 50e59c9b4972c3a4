-- Each site's present and recommended allowance in total, and the assumptions behind both.
CREATE VIEW spares_site AS
WITH change AS (
  SELECT
    p.site,
    count(*) FILTER (is_own) AS parts,
    count(*) FILTER (unit_price IS NULL) AS unpriced_parts,
    round(sum(if(implied_stock IS NULL, unit_price * greatest(recommended - allowance, 0), 0)) FILTER (recommended IS NOT NULL), 2) AS purchase_cost,
    round(sum(if(implied_stock IS NULL, 0, unit_price * greatest(recommended - allowance, 0))) FILTER (recommended IS NOT NULL), 2) AS review_cost,
    round(sum(unit_price * greatest(allowance - recommended, 0)) FILTER (recommended IS NOT NULL), 2) AS excess_value
  FROM stored.spares_part AS p
  LEFT JOIN stored.spares_level AS l ON l.site IS NOT DISTINCT FROM p.site AND l.part_key = p.part_key
  GROUP BY p.site
)
SELECT
  s.site, days, aircraft, parts, unpriced_parts,
  present.cost AS present_cost,
  if(aircraft IS NULL, NULL, present.availability) AS present_availability,
  present.fill_rate AS present_fill_rate,
  chosen.cost AS recommended_cost,
  if(aircraft IS NULL, NULL, chosen.availability) AS recommended_availability,
  chosen.fill_rate AS recommended_fill_rate,
  purchase_cost, excess_value, gap, target, budget, resupply_days, mttr_days, operating_level, shop_weight, refusal AS caveat,
  objective, spend, review_cost, recorded_availability, recorded_order_fill_rate,
  present.order_fill_rate AS present_order_fill_rate, chosen.order_fill_rate AS recommended_order_fill_rate,
  demand_method, held_out_months, flight_hours, unseen_share, recorded_lead_time_days, usual_essentiality, cannibalization
FROM stored.spares_site AS s
JOIN change ON change.site IS NOT DISTINCT FROM s.site
LEFT JOIN stored.spares_basis AS basis ON basis.site IS NOT DISTINCT FROM s.site
LEFT JOIN stored.spares_kit AS present ON present.site IS NOT DISTINCT FROM s.site AND present.kit = 'present'
LEFT JOIN stored.spares_kit AS chosen ON chosen.site IS NOT DISTINCT FROM s.site AND chosen.kit = 'recommended'
ORDER BY s.site;
