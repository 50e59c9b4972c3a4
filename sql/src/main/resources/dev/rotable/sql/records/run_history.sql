-- Every command that loaded or analysed this store, up to the analysis that built this database.
CREATE VIEW run_history AS
SELECT
  command,
  epoch_ms(started_at_millis) AS started_at,
  (ended_at_millis - started_at_millis) / 1000 AS seconds,
  status, rows_read, rows_rejected, problem
FROM stored.run;
