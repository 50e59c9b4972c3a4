-- Fill rate and open backorders by site, part and month of the deployment. A month with neither a
-- demand nor an open backorder has no row.
CREATE VIEW avcal_history AS
SELECT
  site, part_key, month, demands, stockouts,
  (demands - stockouts) / nullif(demands, 0) AS fill_rate,
  open_backorders
FROM stored.avcal_month;
