-- Every command that changed or analysed this store, up to the analysis that built this database.
CREATE VIEW run_history AS
SELECT
  command,
  epoch_ms(started_at_millis) AS started_at,
  (ended_at_millis - started_at_millis) / 1000 AS seconds,
  status, rows_read, rows_rejected,
  nullif(concat_ws(' ', problem, gaps), '') AS problem,
  coalesce(offsets_lost, 0)::BIGINT AS offsets_lost,
  coalesce(rows_withdrawn, 0)::BIGINT AS rows_withdrawn,
  sources_withdrawn
FROM stored.run AS r
LEFT JOIN (
  SELECT
    run, sum(last_offset - first_offset + 1) AS offsets_lost,
    'Gap: Kafka deleted ' || string_agg(
      format('offsets {} to {} of {}', first_offset, last_offset, source), ', '
      ORDER BY source, first_offset) || ' before they were read.' AS gaps
  FROM stored.kafka_gap
  GROUP BY run) AS g ON g.run = r.id
LEFT JOIN (
  SELECT run, sum(rows) AS rows_withdrawn, string_agg(source, ', ' ORDER BY source) AS sources_withdrawn
  FROM stored.withdrawal
  GROUP BY run) AS w ON w.run = r.id
ORDER BY started_at_millis;
