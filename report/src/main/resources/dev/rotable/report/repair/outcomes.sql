SELECT
  date_trunc('month', received_at)::DATE AS month, site, aircraft_type,
  sum(quantity) AS inductions,
  sum(if(disposition = 'repaired', quantity, 0)) AS repairs,
  sum(if(disposition = 'bcm', quantity, 0)) AS bcms,
  sum(if(disposition = 'open', quantity, 0)) AS still_open
FROM maf
WHERE disposition IS NOT NULL
GROUP BY ALL
ORDER BY month DESC, site, aircraft_type
