SELECT format(
  'In the whole store, {} of the same event as another row, and {} with it. The view merged_row lists them.',
  if(count(*) = 1, '1 row is', format('{:,} rows are', count(*))), if(count(*) = 1, 'counts', 'count')) AS sentence
FROM merged_row
HAVING count(*) > 0
