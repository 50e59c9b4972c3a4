WITH named AS (
  SELECT sum(records)::BIGINT AS mafs, sum(records_with_niin)::BIGINT AS matched
  FROM match_summary
  WHERE kind = 'maf' AND match_method <> 'no_part'
),
doubtful AS (SELECT count(*) AS numbers FROM match_review)
SELECT
  CASE
    WHEN matched = mafs THEN 'Every MAF that names a part was matched to a stock number (NIIN).'
    WHEN matched = 0 THEN 'No MAF could be matched to a stock number (NIIN), so parts go by their part numbers.'
    ELSE format('Of the {:,} MAFs that name a part, {:.1f}% were matched to a stock number (NIIN).',
      mafs, floor(1000 * matched / mafs) / 10)
  END
  || if(numbers = 0, '', format(' The view match_review lists {} for you to check.', stored.counted(numbers, 'part number')))
  AS finding
FROM named, doubtful
WHERE mafs > 0
