-- What each MAF adds to the activity views.
CREATE VIEW stored.activity AS
SELECT
  date_trunc('month', received_at)::DATE AS month,
  site, aircraft_type, aircraft, malfunction, part_key, wuc, reason,
  -- On a directive the action block holds a status, which has no name here.
  if(work = 'directive', NULL, action_taken) AS action_taken,
  if(is_failure, quantity, 0) AS failures,
  if(is_unscheduled_removal, quantity, 0) AS unscheduled_removals,
  if(work = 'cannibalization', quantity, 0) AS cannibalizations,
  if(work = 'directive', quantity, 0) AS directives,
  if(disposition IS NOT NULL, quantity, 0) AS inductions
FROM stored.maf;

-- The same, once for each level of its code.
CREATE VIEW stored.system_activity AS
SELECT
  a.* EXCLUDE (wuc),
  unnest(stored.code_levels(a.wuc, c.wuc IS NOT NULL)) AS wuc,
  c.wuc IS NOT NULL AS is_ata,
  if(is_ata, name, NULL) AS system_name
FROM stored.activity AS a
LEFT JOIN stored.ata_code AS c ON c.wuc = a.wuc AND c.aircraft_type IS NOT DISTINCT FROM a.aircraft_type
LEFT JOIN stored.code_name ON field = 'ata' AND code = a.wuc[:2]
WHERE a.wuc IS NOT NULL;
