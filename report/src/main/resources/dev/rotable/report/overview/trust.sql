-- The figure is the smaller share, as either side may be the one that is cut short.
WITH account AS (
  SELECT sum(rows_read)::BIGINT AS rows_read, sum(rejected)::BIGINT AS rejected,
    sum(accepted)::BIGINT AS accepted, sum(repeated_or_superseded)::BIGINT AS repeated,
    sum(left_out)::BIGINT AS left_out
  FROM row_account
),
shares AS (
  SELECT
    count(*) > 0 AS has_flights,
    sum(covered_hours::DECIMAL(38, 9)) / nullif(sum(flight_hours::DECIMAL(38, 9)), 0) AS of_hours,
    sum(covered_actions) / nullif(sum(actions), 0) AS of_mafs
  FROM coverage
)
SELECT
  if(of_hours > 0, format('{:.1f}%', floor(1000 * least(of_hours, of_mafs)) / 10), 'No rates') AS figure,
  CASE
    WHEN NOT has_flights THEN 'without flight hours'
    WHEN NOT coalesce(of_hours > 0, false) THEN 'as no day has both flight hours and MAFs'
    WHEN of_mafs < of_hours THEN 'of the MAFs are on days that the flights cover too'
    ELSE 'of the flight hours are on days that the MAFs cover too'
  END
  || if(100 * rejected >= rows_read, format(', and {:.0f}% of the rows were rejected', 100 * rejected / rows_read), '')
  || if(EXISTS (FROM possible_duplicate), '; some rows may be duplicates', '')
  AS caption,
  if(accepted = rows_read, format('All {:,} rows that were read are current records.', rows_read), format(
    'Of the {:,} rows read, {:,} are current records, {:,} were repeated or superseded, and {:,} were rejected.',
    rows_read, accepted, repeated, rejected))
  || if(left_out > 0, format(' A filter left out the other {:,}.', left_out), '')
  || coalesce((
    SELECT format(' The commonest reason for rejection: {}.', left(min(reason), 400)) FROM rejected_record
    GROUP BY regexp_replace(reason, '".*"', '', 's')
    HAVING 20 * (SELECT sum(rejected) FROM row_account) >= (SELECT sum(rows_read - left_out) FROM row_account)
    ORDER BY count(*) DESC, min(reason) LIMIT 1), '') AS sentence
FROM account, shares
WHERE rows_read > 0
