WITH named AS (
  SELECT sum(records)::BIGINT AS mafs, sum(records_with_niin)::BIGINT AS matched
  FROM match_summary
  WHERE kind = 'maf' AND match_method <> 'no_part'
),
-- With no list of parts to check them against, numbers that fit nothing are not in doubt.
listed AS (SELECT EXISTS (FROM part WHERE is_catalogued OR niin IS NOT NULL) AS has_list),
doubtful AS (SELECT count(*) AS numbers FROM match_review, listed WHERE has_list)
SELECT
  CASE
    WHEN matched = mafs THEN 'Every MAF that names a part was matched to a stock number (NIIN).'
    WHEN NOT EXISTS (FROM part WHERE niin IS NOT NULL)
      THEN 'The records give no stock numbers (NIINs), so parts go by their part numbers.'
    WHEN matched = 0 THEN 'No MAF could be matched to a stock number (NIIN), so parts go by their part numbers.'
    ELSE format('Of the {:,} MAFs that name a part, {:.1f}% were matched to a stock number (NIIN).',
      mafs, floor(1000 * matched / mafs) / 10)
  END
  || if(numbers = 0, '', format(' The view match_review lists {} for you to check.', stored.counted(numbers, 'part number')))
  AS finding
FROM named, doubtful
WHERE mafs > 0
