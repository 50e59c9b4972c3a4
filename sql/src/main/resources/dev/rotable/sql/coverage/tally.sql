-- The counts of each part, each level of the WUC hierarchy and each whole type, by site and month.
-- The rate views sum them over their windows. Hours are whole billionths, which add up exactly.
CREATE TABLE stored.tally AS
WITH action AS (
  SELECT
    aircraft_type, site, date_trunc('month', received_at)::DATE AS month, part_key, wuc, is_fitted,
    count(*) AS actions,
    sum(if(is_failure, quantity, 0)) AS failures,
    sum(if(work IN ('scheduled_removal', 'unscheduled_removal', 'removal_for_other_work'), quantity, 0)) AS removals,
    sum(if(is_unscheduled_removal, quantity, 0)) AS unscheduled_removals,
    sum(if(is_unscheduled_removal AND NOT is_failure, quantity, 0)) AS no_fault_found,
    sum(if(work = 'cannibalization', quantity, 0)) AS cannibalizations,
    count(*) FILTER (is_abort) AS aborts,
    sum(round(coalesce(man_hours, 0) * 1e9)::BIGINT) AS nano_man_hours,
    is_covered
  FROM stored.maf
  GROUP BY ALL
), system AS (
  SELECT
    aircraft_type, site, month, wuc, is_covered,
    sum(COLUMNS(* EXCLUDE (aircraft_type, site, month, part_key, wuc, is_fitted, is_covered)))
  FROM action
  GROUP BY ALL
), entry AS (
  SELECT 'part' AS subject, part_key AS name, is_covered AND is_fitted AS is_rated, *
  FROM action
  WHERE part_key IS NOT NULL
  UNION ALL BY NAME
  SELECT 'fleet' AS subject, '' AS name, is_covered AS is_rated, * FROM system
  UNION ALL BY NAME
  SELECT 'wuc' AS subject, unnest(stored.code_levels(s.wuc, a.wuc IS NOT NULL)) AS name, is_covered AS is_rated, s.*
  FROM system AS s
  LEFT JOIN stored.ata_code AS a ON a.wuc = s.wuc AND a.aircraft_type IS NOT DISTINCT FROM s.aircraft_type
  WHERE s.wuc IS NOT NULL
)
SELECT
  subject, name, aircraft_type, site, month,
  sum(COLUMNS('^(actions|failures|removals|unscheduled_removals|no_fault_found|cannibalizations|aborts|nano_man_hours)$'))::BIGINT,
  sum(if(is_rated, COLUMNS('^(actions|failures|unscheduled_removals|nano_man_hours)$'), 0))::BIGINT AS 'rated_\1'
FROM entry
GROUP BY subject, name, aircraft_type, site, month;
