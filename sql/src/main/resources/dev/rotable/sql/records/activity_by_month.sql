-- Maintenance counts for each month. They need nothing but MAFs.
CREATE VIEW activity_by_month AS
SELECT
  month,
  count(*) AS actions,
  sum(COLUMNS(['failures', 'unscheduled_removals', 'cannibalizations', 'directives', 'inductions']))::BIGINT
FROM stored.activity
GROUP BY month;
