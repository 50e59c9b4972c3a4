SELECT
  date_trunc('month', received_at)::DATE AS month, site, aircraft_type,
  count(*) AS actions,
  sum(if(is_failure, quantity, 0)) AS failures,
  sum(if(is_unscheduled_removal, quantity, 0)) AS unscheduled_removals,
  sum(if(work = 'cannibalization', quantity, 0)) AS cannibalizations
FROM maf
GROUP BY ALL
ORDER BY month DESC, site, aircraft_type
