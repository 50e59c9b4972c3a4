SELECT finding
FROM (
  SELECT 1 AS rank, format(
    '{:,} MAFs from {} to {} hold {:,} failures, {:,} unscheduled removals and {:,} inductions.',
    sum(actions)::BIGINT, strftime(min(month), '%B %Y'), strftime(max(month), '%B %Y'),
    sum(failures)::BIGINT, sum(unscheduled_removals)::BIGINT, sum(inductions)::BIGINT) AS finding
  FROM activity_by_month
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
)
WHERE finding IS NOT NULL
ORDER BY rank
