-- Maintenance counts for each action code, over the whole history. Directives have a row of their
-- own, with no code.
CREATE VIEW activity_by_action AS
SELECT
  action_taken,
  name AS action_name,
  count(*) AS actions,
  sum(COLUMNS(['failures', 'unscheduled_removals', 'cannibalizations', 'directives', 'inductions']))::BIGINT
FROM stored.activity
LEFT JOIN stored.code_name ON field = 'action_taken' AND code = action_taken
GROUP BY action_taken, name
ORDER BY actions DESC, action_taken;
