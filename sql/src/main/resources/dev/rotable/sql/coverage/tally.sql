-- The counts of each part, each level of the WUC hierarchy and each whole type, by site and month.
-- The rate views sum them over their windows. Hours are whole billionths, which add up exactly.
CREATE TABLE stored.tally AS
WITH action AS NOT MATERIALIZED (
  SELECT
    aircraft_type, site, date_trunc('month', received_at)::DATE AS month, part_key, wuc, is_covered, is_fitted,
    1 AS actions,
    if(is_failure, quantity, 0) AS failures,
    if(work IN ('scheduled_removal', 'unscheduled_removal', 'removal_for_other_work'), quantity, 0) AS removals,
    if(is_unscheduled_removal, quantity, 0) AS unscheduled_removals,
    if(is_unscheduled_removal AND NOT is_failure, quantity, 0) AS no_fault_found,
    if(work = 'cannibalization', quantity, 0) AS cannibalizations,
    is_abort::INTEGER AS aborts,
    round(coalesce(man_hours, 0) * 1e9)::BIGINT AS nano_man_hours
  FROM stored.maf
), level AS (
  SELECT c.aircraft_type AS coded_type, c.wuc AS code, unnest(stored.code_levels(c.wuc, a.wuc IS NOT NULL)) AS name
  FROM (SELECT DISTINCT aircraft_type, wuc FROM stored.maf WHERE wuc IS NOT NULL) AS c
  LEFT JOIN stored.ata_code AS a ON a.wuc = c.wuc AND a.aircraft_type IS NOT DISTINCT FROM c.aircraft_type
), entry AS (
  SELECT 'part' AS subject, part_key AS name, is_covered AND is_fitted AS is_rated, * FROM action WHERE part_key IS NOT NULL
  UNION ALL
  SELECT 'fleet', '', is_covered, * FROM action
  UNION ALL
  SELECT 'wuc', name, is_covered, action.* FROM action JOIN level ON code = wuc AND coded_type IS NOT DISTINCT FROM aircraft_type
)
SELECT
  subject, name, aircraft_type, site, month,
  sum(COLUMNS('^(actions|failures|removals|unscheduled_removals|no_fault_found|cannibalizations|aborts|nano_man_hours)$'))::BIGINT,
  sum(if(is_rated, COLUMNS('^(actions|failures|unscheduled_removals|nano_man_hours)$'), 0))::BIGINT AS 'rated_\1'
FROM entry
GROUP BY subject, name, aircraft_type, site, month;
