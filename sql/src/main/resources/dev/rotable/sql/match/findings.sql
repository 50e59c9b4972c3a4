SELECT format(
  '{:.1f}% of the {:,} {} a NIIN{}.',
  floor(1000 * sum(records_with_niin) / sum(records)) / 10,
  sum(records)::BIGINT,
  if(sum(records) = 1, 'MAF that names a part has', 'MAFs that name a part have'),
  (SELECT if(count(*) = 0, '', format('; the view match_review has {} to look at',
     stored.counted(count(*), 'part number')))
   FROM match_review)) AS finding
FROM match_summary
WHERE kind = 'maf' AND match_method <> 'no_part'
HAVING sum(records) > 0
