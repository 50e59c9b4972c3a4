SELECT
  part_key, date_trunc('month', received_at)::DATE AS month,
  sum(if(is_failure, quantity, 0)) AS failures,
  sum(if(is_unscheduled_removal AND NOT is_failure, quantity, 0)) AS no_fault_found,
  sum(if(work = 'cannibalization', quantity, 0)) AS cannibalizations,
  sum(if(disposition IS NOT NULL, quantity, 0)) AS inductions
FROM maf
GROUP BY ALL
ORDER BY month DESC
