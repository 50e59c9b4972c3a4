-- Without flight hours no rate can rise, and the plain count is the most that can be said.
WITH rising AS (SELECT count(DISTINCT part_key) AS parts FROM part_alert WHERE is_current),
counted AS (SELECT sum(failures)::BIGINT AS failures FROM activity_by_month)
SELECT
  if(is_screened, format('{:,} {}', parts, if(parts = 1, 'part', 'parts')),
    format('{:,} {}', failures, if(failures = 1, 'failure', 'failures'))) AS figure,
    if(is_screened, 'with a rising removal rate', 'on record') AS caption,
  if(is_screened, NULL,
    'Which parts are getting worse is not known. It needs part numbers and over three months that both MAFs and flights cover.'
  ) AS sentence
FROM rising, counted, stored.screening
WHERE failures IS NOT NULL
