SELECT
  month, site, sum(demands) AS demands, sum(stockouts) AS stockouts,
  round(1 - sum(stockouts) / nullif(sum(demands), 0), 4) AS fill_rate,
  sum(open_backorders) AS open_backorders
FROM avcal_history
GROUP BY ALL
ORDER BY month DESC, site
