-- What each MAF adds to the activity views.
CREATE VIEW stored.activity AS
SELECT
  date_trunc('month', received_at)::DATE AS month,
  aircraft_type,
  aircraft,
  malfunction,
  if(is_failure, quantity, 0) AS failures,
  if(is_unscheduled_removal, quantity, 0) AS unscheduled_removals,
  if(work = 'cannibalization', quantity, 0) AS cannibalizations,
  if(work = 'directive', quantity, 0) AS directives,
  if(disposition IS NOT NULL, quantity, 0) AS inductions
FROM stored.maf;
