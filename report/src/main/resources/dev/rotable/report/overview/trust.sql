WITH account AS (
  SELECT sum(rows_read)::BIGINT AS rows_read, sum(rejected)::BIGINT AS rejected,
    sum(accepted)::BIGINT AS accepted, sum(repeated_or_superseded)::BIGINT AS repeated
  FROM row_account
)
SELECT
  format('{:.1f}%', floor(1000 * (rows_read - rejected) / rows_read) / 10) AS figure,
  'of the rows were usable' AS caption,
  format('Of {:,} rows read, {:,} are current records, {:,} were repeated or superseded, and {:,} rejected.',
    rows_read, accepted, repeated, rejected) AS sentence
FROM account
WHERE rows_read > 0
