-- Runs of jobs for defects in one system of one aircraft: three in 30 days, unless the settings say
-- otherwise. Runs that share a job are one row. This is a rule and no test: a busy system meets it by chance.
CREATE VIEW repeat_defect AS
WITH job AS (
  SELECT
    aircraft, system, if(system IS NULL, part_key, NULL) AS lone_part, min(aircraft_type) AS aircraft_type,
    min(site) AS site, min(part_key) AS part_key, min(received_at)::DATE AS day,
    coalesce(job_id, id::VARCHAR) AS job
  FROM stored.defect
  WHERE aircraft IS NOT NULL AND coalesce(system, part_key) IS NOT NULL
  GROUP BY ALL
), numbered AS (
  SELECT
    *, row_number() OVER in_order AS turn,
    day - lag(day, least_jobs - 1) OVER in_order <= days AS ends_a_run
  FROM job, (SELECT repeat_defects::INTEGER AS least_jobs, repeat_days AS days FROM stored.cause_setting)
  WINDOW in_order AS (PARTITION BY aircraft, system, lone_part ORDER BY day, job)
), ending AS (
  SELECT
    aircraft, system, lone_part, turn, least_jobs,
    coalesce(turn - lag(turn) OVER (PARTITION BY aircraft, system, lone_part ORDER BY turn) >= least_jobs, true) AS is_new
  FROM numbered
  WHERE ends_a_run
), run AS (
  SELECT aircraft, system, lone_part, unnest(generate_series(min(turn) - min(least_jobs) + 1, max(turn))) AS turn, run
  FROM (SELECT *, count_if(is_new) OVER (PARTITION BY aircraft, system, lone_part ORDER BY turn) AS run FROM ending)
  GROUP BY aircraft, system, lone_part, run
)
SELECT
  min(aircraft_type) AS aircraft_type, min(site) AS site, n.aircraft, n.system AS wuc,
  if(count(DISTINCT part_key) = 1 AND count(part_key) = count(*), min(part_key), NULL) AS part_key,
  min(day) AS first_day, max(day) AS last_day, count(*) AS defects, count(DISTINCT day) AS days_with_jobs
FROM numbered AS n
JOIN run AS r ON r.aircraft = n.aircraft AND r.turn = n.turn
  AND r.system IS NOT DISTINCT FROM n.system AND r.lone_part IS NOT DISTINCT FROM n.lone_part
GROUP BY n.aircraft, n.system, n.lone_part, run;
