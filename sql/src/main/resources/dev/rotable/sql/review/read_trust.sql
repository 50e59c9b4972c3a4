-- What a reader must know before comparing this month with the one before.
WITH month AS (
  SELECT
    month, sum(flight_hours) AS flown, sum(covered_hours) AS covered, sum(actions) AS mafs, sum(covered_actions) AS rated,
    bool_and(status = 'covered') AS is_whole
  FROM coverage
  WHERE month IN ($1, $1 - INTERVAL 1 MONTH)
  GROUP BY month
), log AS (
  SELECT min(received_at)::DATE AS first_day, max(received_at)::DATE AS last_day FROM maf
)
SELECT sentence FROM (
  SELECT 1 AS rank, 'There are no flight hours, so this review has counts but no rates and no alerts.' AS sentence
  WHERE NOT EXISTS (FROM stored.flying)
  UNION ALL
  SELECT 2, 'The MAFs and the flights cover the same days of this month.' FROM month WHERE month = $1 AND is_whole
  UNION ALL
  SELECT if(month = $1, 2, 3), format(
    'In {} the MAFs and the flights do not cover the same days: the rates rest on {} of {} flight hours and {:,} of {}. Counts and costs may be short.',
    strftime(month, '%B %Y'), stored.about(covered), stored.about(flown), rated::BIGINT, stored.counted(mafs, 'MAF'))
  FROM month
  WHERE NOT is_whole
  UNION ALL
  SELECT 4, format('The last MAF on record is of {}, so the month may not be complete.', stored.day_text(last_day))
  FROM log
  WHERE last_day BETWEEN $1 AND last_day($1::DATE) - 3
  UNION ALL
  SELECT 4, format(
    '{} of rows in this month may be one event or two, which could move its failures by {:,} and its flight hours by {:,}. The view possible_duplicate lists them.',
    stored.counted(count(*), 'pair'), sum(failures)::BIGINT, ceil(stored.steady_sum(flight_hours))::BIGINT)
  FROM possible_duplicate
  WHERE month = $1
  HAVING count(*) > 0
  UNION ALL
  SELECT 5, 'The month before has no MAF, so there are no changes to give.'
  WHERE NOT EXISTS (FROM stored.tally WHERE subject = 'fleet' AND month = $1 - INTERVAL 1 MONTH)
  UNION ALL
  SELECT 6, 'Alerts need more than three months with covered hours, so this month could have none.'
  WHERE EXISTS (FROM stored.flying) AND NOT EXISTS (
    FROM coverage WHERE covered_hours > 0 AND month BETWEEN $1 - INTERVAL 14 MONTH AND $1 - INTERVAL 3 MONTH)
  UNION ALL
  SELECT 7, 'No MAF names a part, so there are no changes by part.' WHERE NOT EXISTS (FROM stored.tally WHERE subject = 'part')
  UNION ALL
  SELECT 8, 'Repeat defects were not looked for: they need the aircraft, and a WUC, an ATA code or a part.'
  WHERE NOT EXISTS (FROM stored.defect WHERE aircraft IS NOT NULL AND coalesce(system, part_key) IS NOT NULL)
    AND EXISTS (FROM stored.defect)
  UNION ALL
  SELECT 9, advice FROM stored.left_out_topic WHERE topic = 'cost'
  UNION ALL
  SELECT 9, 'The costs use assumed rates; see the view cost_rate.'
  WHERE EXISTS (FROM dependability_cost_monthly WHERE month = $1 AND uses_assumed_rates)
)
ORDER BY rank, sentence
