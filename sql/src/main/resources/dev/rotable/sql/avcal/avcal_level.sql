-- The smallest opening stock that reproduces each part's fill rate, at each assumed resupply time.
-- It estimates the stock of a part that had stockouts, and is a lower bound for one that had none.
CREATE VIEW avcal_level AS
SELECT
  l.site, l.part_key, resupply_days, demands, stockouts,
  (demands - stockouts) / nullif(demands, 0) AS historical_fill_rate,
  reconstructed_level
FROM stored.avcal_level AS l
JOIN stored.avcal_part AS p ON p.site IS NOT DISTINCT FROM l.site AND p.part_key = l.part_key;
