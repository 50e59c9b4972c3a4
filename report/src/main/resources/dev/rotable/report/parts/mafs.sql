SELECT
  part_key, received_at, jcn, site, aircraft, part_number, quantity,
  concat_ws(': ', action_taken, if(work = 'directive', NULL, name)) AS action_taken, malfunction,
  left(reason, 60) AS reason,
  coalesce(if(is_failure, 'failure', disposition), work) AS counts_as,
  left(discrepancy, 120) AS discrepancy, source, source_row
FROM maf
LEFT JOIN stored.code_name ON field = 'action_taken' AND code = action_taken
ORDER BY received_at DESC, source, source_row
