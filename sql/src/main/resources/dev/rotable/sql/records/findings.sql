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
    if(inductions = 0, 'The {} {} {} {} and {}.', 'The {} {} {} {}, {} and {} into the shop.'),
    stored.counted(mafs, 'MAF'),
    if(first_month = last_month, 'of ' || first_month, format('from {} to {}', first_month, last_month)),
    if(mafs = 1, 'records', 'record'),
    stored.counted(failures, 'failure'),
    stored.counted(removals, 'unscheduled removal'),
    stored.counted(inductions, 'induction')) AS finding
  FROM total
  UNION ALL
  SELECT 2, (
    SELECT format('On {}, the meter reading {}{} {}.{}',
      strftime(departed_at, '%-d %B %Y'), value, coalesce(' of ' || aircraft, ''), problem,
      if(count(*) OVER () = 1, '', format(' The view field_note has {} in doubt.', stored.counted(count(*) OVER () - 1, 'more reading'))))
    FROM stored.meter_note ORDER BY departed_at, aircraft, field DESC, value LIMIT 1)
  UNION ALL
  SELECT 0, format(
    'Kafka deleted up to {} of {} before this store read them. Unless they were sent again, their records are missing from every figure. The view kafka_gap lists the offsets.',
    stored.counted(sum(offsets_lost), 'message'),
    string_agg(DISTINCT split_part(source, '/', 1), ', ' ORDER BY split_part(source, '/', 1)))
  FROM kafka_gap
  HAVING count(*) > 0
  UNION ALL
  SELECT 3 + is_used::INTEGER, format('{} {}{} in {}. {}',
    stored.counted(notes, 'value'),
    CASE
      WHEN is_used THEN if(notes = 1, 'is doubtful but was used', 'are doubtful but were used')
      ELSE 'could not be used and ' || if(notes = 1, 'was', 'were') || ' left out'
    END,
    CASE WHEN notes = 1 THEN ',' WHEN fields = 1 THEN ', all' ELSE ', most often' END,
    if(field = 'row', 'the layout of a row', 'the column ' || field),
    if(is_used, 'The view field_note says why.', 'The rest of each record counts, and the view field_note says what was wrong.'))
  FROM (
    SELECT is_used, sum(notes) AS notes, count(*) AS fields, first(field ORDER BY notes DESC, field) AS field
    FROM (SELECT is_used, field, count(*) AS notes FROM field_note WHERE field NOT LIKE '%meter' GROUP BY ALL)
    GROUP BY is_used)
  UNION ALL
  SELECT 5, (
    SELECT format(
      '{:,} MAFs share the job {}, so its JCN may be a placeholder. If so, their shop results and requisitions are linked only by part and time, and some links will be wrong.',
      count(*), job_id)
    FROM maf WHERE job_id IS NOT NULL GROUP BY job_id HAVING count(*) > 1000 ORDER BY count(*) DESC, job_id LIMIT 1)
)
WHERE finding IS NOT NULL
ORDER BY rank
