SELECT result, needs
FROM (VALUES
  ('where one more spare buys most', 'I-level MAFs with a part number',
    EXISTS (FROM maf) AND NOT EXISTS (FROM part_repair)),
  ('shortage days at the authorized stock', 'an allowance list (niin or part_number, allowance)',
    EXISTS (FROM stored.pool) AND NOT EXISTS (FROM allowance)),
  ('shortage days at a stock above 1,000', '"rotable pool --part", which replays any stock',
    EXISTS (FROM pool_next_spare WHERE shortage_days IS NULL))
) AS checks (result, needs, is_missing)
WHERE is_missing
