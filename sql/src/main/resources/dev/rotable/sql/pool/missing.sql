SELECT result, needs
FROM (VALUES
  ('where one more spare buys most', 'I-level MAFs with a part number',
    EXISTS (FROM maf) AND NOT EXISTS (FROM part_repair)),
  ('shortage days at the authorized stock', 'an allowance list (niin or part_number, allowance)',
    EXISTS (FROM stored.pool) AND NOT EXISTS (FROM allowance))
) AS checks (result, needs, is_missing)
WHERE is_missing
