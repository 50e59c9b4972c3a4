-- Keeps the latest revisions, links jobs, classifies, and stores monthly counts. It cleanses nothing,
-- takes part numbers as written, and runs no model.
CREATE TABLE current_maf AS
SELECT * REPLACE (try_cast(received_at AS TIMESTAMP) AS received_at, lpad(malfunction::VARCHAR, 3, '0') AS malfunction)
FROM maf
QUALIFY row_number() OVER (PARTITION BY mcn ORDER BY updated_at DESC) = 1;

CREATE TABLE job AS SELECT mcn, jcn[:9] AS job, received_at, aircraft_type FROM current_maf WHERE level = 'O';

CREATE TABLE linked_supply AS
SELECT s.*, job.mcn AS owner, job.aircraft_type
FROM (FROM supply QUALIFY row_number() OVER (PARTITION BY document_number ORDER BY updated_at DESC) = 1) AS s
ASOF LEFT JOIN job ON job.job = s.jcn[:9] AND try_cast(s.ordered_at AS TIMESTAMP) >= job.received_at;

CREATE TABLE found_good AS
SELECT DISTINCT job.mcn
FROM (FROM current_maf WHERE level = 'I' AND action_taken = 'A') AS s
ASOF JOIN job ON job.job = s.jcn[:9] AND s.received_at >= job.received_at;

CREATE TABLE monthly_count AS
SELECT
  site, aircraft_type, part_number, date_trunc('month', received_at) AS month,
  count(*) AS actions,
  sum(quantity) FILTER (is_removal) AS unscheduled_removals,
  sum(quantity) FILTER (is_removal AND malfunction <> '799' AND mcn NOT IN (FROM found_good)) AS failures
FROM (SELECT *, level = 'O' AND action_taken IN ('R', 'P') AND malfunction NOT BETWEEN '800' AND '818' AS is_removal FROM current_maf)
GROUP BY ALL;

CREATE TABLE monthly_hours AS
SELECT site, aircraft_type, date_trunc('month', try_cast(departed_at AS TIMESTAMP)) AS month, sum(flight_hours) AS flight_hours
FROM (FROM flight QUALIFY row_number() OVER (PARTITION BY flight_id ORDER BY updated_at DESC) = 1)
GROUP BY ALL;
