SELECT result, needs, advice
FROM (VALUES
  (1, 'where one more spare buys most', 'I-level MAFs with a part number',
    'Load shop (I-level) MAFs with part numbers to get repair rates and turnaround times, and to see where one more spare would help most.',
    EXISTS (FROM maf) AND NOT EXISTS (FROM part_repair)),
  (2, 'shortage days at the authorized stock', 'an allowance list (niin or part_number, allowance)',
    'Load an allowance list (niin or part_number, and allowance) to see how long each repairable was short at its authorized stock.',
    EXISTS (FROM stored.pool) AND NOT EXISTS (FROM allowance)),
  (3, 'shortage days at a stock above 1,000', '"rotable pool --part", which replays any stock',
    'Shortages are not worked out for a stock of over 1,000 units. Run "rotable pool --part" for such a part.',
    EXISTS (FROM pool_next_spare WHERE shortage_days IS NULL))
) AS checks (position, result, needs, advice, is_missing)
WHERE is_missing
ORDER BY position
