WITH total AS (
  SELECT
    sum(actions)::BIGINT AS mafs, strftime(min(month), '%B %Y') AS first_month,
    strftime(max(month), '%B %Y') AS last_month, sum(failures)::BIGINT AS failures,
    sum(unscheduled_removals)::BIGINT AS removals, sum(inductions)::BIGINT AS inductions
  FROM activity_by_month
)
SELECT finding
FROM (
  SELECT 1 AS rank, format(
    '{} from {} {} {}, {} and {}.',
    stored.counted(mafs, 'MAF'),
    if(first_month = last_month, first_month, first_month || ' to ' || last_month),
    if(mafs = 1, 'holds', 'hold'),
    stored.counted(failures, 'failure'),
    stored.counted(removals, 'unscheduled removal'),
    stored.counted(inductions, 'induction')) AS finding
  FROM total
  UNION ALL
  -- Without flight hours there are no rates, and plain counts are the most that can be said.
  SELECT 2, 'Most failures: ' || concat_ws('; ',
    (SELECT format('in {} ({:,})', strftime(month, '%B %Y'), failures)
     FROM activity_by_month ORDER BY failures DESC, month LIMIT 1),
    (SELECT format('on aircraft {} ({:,})', aircraft, failures)
     FROM activity_by_aircraft WHERE aircraft IS NOT NULL ORDER BY failures DESC, aircraft LIMIT 1),
    (SELECT format('with malfunction {} ({:,})', malfunction, failures)
     FROM activity_by_malfunction WHERE malfunction IS NOT NULL
     ORDER BY failures DESC, malfunction LIMIT 1)) || '.'
  WHERE EXISTS (FROM maf WHERE is_failure) AND NOT EXISTS (FROM flight)
  UNION ALL
  SELECT 3, (
    SELECT format(
      'Fields that could not be used as written: {:,}, most often {}. Their records were kept; the view field_note lists them.',
      sum(count(*)) OVER ()::BIGINT, field)
    FROM field_note GROUP BY field ORDER BY count(*) DESC, field LIMIT 1)
  UNION ALL
  SELECT 4, (
    SELECT format(
      '{:,} MAFs share the job {}. If its JCN is a placeholder, their shop results and requisitions are linked by part and time alone.',
      count(*), job_id)
    FROM maf GROUP BY job_id HAVING count(*) > 1000 ORDER BY count(*) DESC, job_id LIMIT 1)
)
WHERE finding IS NOT NULL
ORDER BY rank
