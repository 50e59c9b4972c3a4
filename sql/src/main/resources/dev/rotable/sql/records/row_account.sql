-- What became of the rows of each source: read = accepted + repeated or superseded + rejected +
-- left out.
CREATE TABLE stored.row_account AS
WITH counted AS (
  SELECT kind, source, count(*) AS usable
  FROM staged.usable_row ANTI JOIN stored.withdrawn_feed USING (feed)
  GROUP BY ALL
  UNION ALL BY NAME
  SELECT kind, source, count(*) AS accepted FROM stored.current_row GROUP BY ALL
  UNION ALL BY NAME
  SELECT kind, source, count(*) AS rejected FROM stored.rejected_record GROUP BY ALL
  UNION ALL BY NAME
  SELECT kind, source, count(*) AS left_out FROM stored.left_out_record GROUP BY ALL
  UNION ALL BY NAME
  SELECT kind, source, count(*) AS deletions
  FROM staged.log_deletion ANTI JOIN stored.withdrawn_feed USING (feed)
  GROUP BY ALL
)
SELECT
  kind,
  source,
  sum(coalesce(usable, rejected, left_out, 0))::BIGINT AS rows_read,
  sum(coalesce(accepted, 0))::BIGINT AS accepted,
  sum(coalesce(usable, -counted.accepted, 0))::BIGINT AS repeated_or_superseded,
  sum(coalesce(rejected, 0))::BIGINT AS rejected,
  sum(coalesce(left_out, 0))::BIGINT AS left_out,
  sum(coalesce(deletions, 0))::BIGINT AS deletions
FROM counted
GROUP BY kind, source;

CREATE VIEW row_account AS FROM stored.row_account;
