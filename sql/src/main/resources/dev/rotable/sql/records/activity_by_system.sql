-- Maintenance counts for each level of the WUC or ATA hierarchy, on all aircraft types together and
-- over the whole history, the most failures first. They need nothing but MAFs.
CREATE VIEW activity_by_system AS
SELECT
  wuc,
  length(wuc)::INTEGER AS wuc_level,
  system_name,
  count(*) AS actions,
  sum(COLUMNS(['failures', 'unscheduled_removals', 'cannibalizations', 'directives', 'inductions']))::BIGINT
FROM stored.system_activity
GROUP BY wuc, system_name
ORDER BY failures DESC, wuc, system_name;
