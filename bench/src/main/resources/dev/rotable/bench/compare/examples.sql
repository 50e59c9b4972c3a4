-- One row for each of the first few rows of each store that have no partner, as a line of text.
SELECT if(side < 0, 'old: ', 'new: ') || array_to_string(
  [cell[1] || '=' || coalesce(cell[2], 'NULL') FOR cell IN list_zip([${names}], texts || numbers::VARCHAR[])], ', ') AS line
FROM (
  (FROM unmatched WHERE side < 0 ORDER BY texts, place LIMIT ${examples})
  UNION ALL
  (FROM unmatched WHERE side > 0 ORDER BY texts, place LIMIT ${examples}))
ORDER BY texts, place, side
