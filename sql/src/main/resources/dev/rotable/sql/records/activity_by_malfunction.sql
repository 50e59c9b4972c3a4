-- Maintenance counts for each malfunction code, over the whole history. They need nothing but MAFs.
CREATE VIEW activity_by_malfunction AS
SELECT
  malfunction,
  count(*) AS actions,
  sum(COLUMNS(['failures', 'unscheduled_removals', 'cannibalizations', 'directives', 'inductions']))::BIGINT
FROM stored.activity
GROUP BY malfunction;
