-- Maintenance counts for each aircraft, over the whole history. They need nothing but MAFs.
CREATE VIEW activity_by_aircraft AS
SELECT
  aircraft_type,
  aircraft,
  count(*) AS actions,
  sum(COLUMNS(['failures', 'unscheduled_removals', 'cannibalizations', 'directives', 'inductions']))::BIGINT
FROM stored.activity
GROUP BY aircraft_type, aircraft;
