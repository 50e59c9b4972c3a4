-- Maintenance counts for each part, on all aircraft types together and over the whole history, the
-- most failures first. They need nothing but MAFs.
CREATE VIEW activity_by_part AS
SELECT
  part_key,
  count(*) AS actions,
  sum(COLUMNS(['failures', 'unscheduled_removals', 'cannibalizations', 'directives', 'inductions']))::BIGINT
FROM stored.activity
WHERE part_key IS NOT NULL
GROUP BY part_key
ORDER BY failures DESC, part_key;
