-- Each part that a site demanded or inducted in the deployment: its totals, its factors, and its
-- level at the baseline resupply time beside its allowance.
CREATE VIEW avcal_part AS
SELECT
  p.site, p.part_key, nomenclature, category, demands, stockouts, inductions, repairs, bcms,
  removals, replays_inductions, bcm_rate, repair_days, reconstructed_level, allowance,
  coalesce(part.unit_price, requisition_price) AS unit_price
FROM stored.avcal_part AS p
JOIN stored.avcal_level AS l ON l.site IS NOT DISTINCT FROM p.site AND l.part_key = p.part_key
LEFT JOIN part ON part.part_key = p.part_key
WHERE resupply_days = (SELECT baseline_resupply_days FROM stored.avcal_setting);
