-- Maintenance counts for each month. They need nothing but MAFs.
CREATE VIEW activity_by_month AS
SELECT
  month,
  count(*) AS actions,
  sum(COLUMNS(* EXCLUDE (month, aircraft_type, aircraft, malfunction)))::BIGINT
FROM stored.activity
GROUP BY month;
