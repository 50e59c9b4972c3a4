SELECT
  part_key, received_at, jcn, site, aircraft, part_number, quantity, action_taken,
  malfunction,
  coalesce(if(is_failure, 'failure', disposition), work) AS counts_as,
  left(discrepancy, 120) AS discrepancy, source, source_row
FROM maf
ORDER BY received_at DESC, source, source_row
