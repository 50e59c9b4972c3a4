-- Serial numbers that keep coming back: those with three or more unscheduled removals. One removed
-- from many aircraft points to the unit; from one aircraft, to that aircraft. Most are here by chance:
-- serial_outlier has those that are not.
CREATE VIEW repeat_serial AS
SELECT
  part_key,
  serial_number,
  count(DISTINCT job) AS removal_jobs,
  count(DISTINCT job) FILTER (NOT is_failure) AS no_fault_jobs,
  count(DISTINCT aircraft) AS aircraft_count,
  min(received_at) AS first_removed_at,
  max(received_at) AS last_removed_at,
  epoch(max(received_at) - min(received_at)) / 86400 / (removal_jobs - 1) AS mean_days_between
-- A MAF without a JCN is a job of its own.
FROM (SELECT *, coalesce(job_id, source_row || ' of ' || source) AS job FROM maf)
WHERE is_unscheduled_removal
  AND part_key IS NOT NULL
  -- What people write where there is no serial number.
  AND NOT regexp_full_match(serial_number, '[0X?. -]*|N/?A|NS?N|NONE|NOSN|UNK(NOWN)?')
GROUP BY part_key, serial_number
HAVING removal_jobs >= 3;
