-- The rates computed a second time, in plain SQL, from the generated CSV files. Only which rows are
-- usable and each one's part are taken from the product, as reading and matching have their own tests.
ATTACH '$store/rotable.duckdb' AS product (READ_ONLY);

CREATE MACRO current_rows(kind_of) AS TABLE
SELECT * FROM (
  SELECT *, row_number() OVER () + 1 AS line
  FROM read_csv('$store/demo-input/' || kind_of || '.csv', all_varchar = true))
WHERE line NOT IN (SELECT source_row FROM product.rejected_record WHERE kind = kind_of);

CREATE TABLE forms AS
SELECT
  f.* REPLACE (
    f.quantity::INTEGER AS quantity,
    f.received_at::TIMESTAMP AS received_at,
    coalesce(lpad(f.malfunction, 3, '0'), '') AS malfunction),
  p.part_key,
  coalesce(f."transaction", '') IN ('41', '47') AS directive
FROM current_rows('maf') AS f
JOIN product.maf AS p USING (mcn)
QUALIFY row_number() OVER (PARTITION BY mcn ORDER BY f.updated_at DESC) = 1;

CREATE TABLE flights AS
SELECT site, aircraft_type, date_trunc('month', departed_at::TIMESTAMP)::DATE AS month, flight_hours::DOUBLE AS hours
FROM current_rows('flight')
QUALIFY row_number() OVER (PARTITION BY flight_id ORDER BY updated_at DESC) = 1;

CREATE TABLE linked AS
SELECT
  f.*,
  o.mcn AS owner,
  coalesce(f.aircraft_type, o.aircraft_type) AS type,
  coalesce(f.wuc, o.wuc) AS own_wuc,
  if(o.part_key = f.part_key AND o.action_taken IN ('R', 'P'), o.received_at, NULL) AS removed_at,
  NOT f.directive AND (f.action_taken = 'T' OR f.malfunction BETWEEN '812' AND '818') AS cannibalization,
  f.level = 'O' AND NOT f.directive AND NOT cannibalization AS plain,
  plain AND f.action_taken IN ('R', 'P') AS removal,
  removal AND f.malfunction NOT BETWEEN '800' AND '811' AS unscheduled
FROM forms AS f
LEFT JOIN forms AS o
  ON f.level <> 'O' AND o.level = 'O' AND o.jcn[:9] = f.jcn[:9]
  AND f.received_at BETWEEN o.received_at AND o.received_at + INTERVAL 360 DAY
QUALIFY row_number() OVER (PARTITION BY f.mcn ORDER BY o.received_at DESC) = 1;

CREATE TABLE actions AS
SELECT
  *,
  date_trunc('month', received_at)::DATE AS month,
  (unscheduled AND malfunction <> '799' AND NOT EXISTS (
    FROM linked AS s WHERE s.owner = m.mcn AND s.part_key = m.part_key AND s.action_taken = 'A'))
  OR (plain AND action_taken IN ('B', 'C', 'Z') AND malfunction NOT BETWEEN '799' AND '818') AS failure
FROM linked AS m;

CREATE TABLE windows AS
WITH months AS (SELECT month FROM actions UNION SELECT month FROM flights)
SELECT month AS last_month, window_months, month - to_months(window_months - 1) AS first_month
FROM months, (VALUES (1), (3), (6), (12), (999)) AS lengths (window_months)
WHERE window_months < 999 OR month = (SELECT max(month) FROM months);

CREATE TABLE rates AS
WITH subjects AS (
  SELECT 'part' AS subject, part_key AS name, * FROM actions WHERE part_key IS NOT NULL
  UNION ALL SELECT 'fleet', '', * FROM actions
  UNION ALL SELECT DISTINCT 'wuc', own_wuc[:n], actions.*
  FROM actions, (VALUES (2), (3), (5), (7)) AS levels (n) WHERE own_wuc IS NOT NULL
),
counts AS (
  SELECT
    subject, name, type AS aircraft_type, grouping(site) = 0 AS by_site, site, last_month, window_months,
    sum(quantity * failure::INTEGER) AS failures,
    sum(quantity * unscheduled::INTEGER) AS unscheduled_removals,
    sum(quantity * removal::INTEGER) AS removals,
    sum(quantity * (unscheduled AND NOT failure)::INTEGER) AS no_fault,
    sum(quantity * cannibalization::INTEGER) AS cannibalizations,
    count(DISTINCT jcn) FILTER (level = 'O' AND NOT directive AND when_discovered IN ('A', 'C')) AS aborts,
    coalesce(sum(man_hours::DOUBLE), 0) AS man_hours
  FROM subjects JOIN windows ON month BETWEEN first_month AND last_month
  GROUP BY subject, name, type, last_month, window_months, ROLLUP (site)
),
flown AS (
  SELECT aircraft_type, grouping(site) = 0 AS by_site, site, last_month, window_months, sum(hours) AS hours
  FROM flights JOIN windows ON month BETWEEN first_month AND last_month
  GROUP BY aircraft_type, last_month, window_months, ROLLUP (site)
),
installed AS (
  SELECT coalesce(family_niin, niin) AS name, aircraft_type, max(quantity_per_aircraft::INTEGER) AS units
  FROM current_rows('catalog') GROUP BY ALL
)
SELECT
  c.*, c.name AS part_key, c.name AS wuc, c.last_month AS month,
  coalesce(f.hours, 0) * coalesce(i.units, 1) AS unit_hours,
  nullif(unit_hours, 0) / nullif(failures, 0) AS mtbf,
  nullif(unit_hours, 0) / nullif(unscheduled_removals, 0) AS mtbur,
  no_fault / nullif(unscheduled_removals, 0) AS no_fault_found_rate,
  man_hours / f.hours AS man_hours_per_flight_hour
FROM counts AS c
LEFT JOIN flown AS f
  ON (f.aircraft_type, f.by_site, f.last_month, f.window_months)
    = (c.aircraft_type, c.by_site, c.last_month, c.window_months)
  AND f.site IS NOT DISTINCT FROM c.site
LEFT JOIN installed AS i ON c.subject = 'part' AND i.name = c.name AND i.aircraft_type = c.aircraft_type;

CREATE TABLE repair_rates AS
WITH inductions AS (
  SELECT
    *,
    action_taken IN ('A', 'B', 'C', 'J', 'K', 'Z') AS repaired,
    action_taken BETWEEN '1' AND '9' AS bcm,
    coalesce(removed_at, received_at) AS started_at,
    if(repaired OR bcm, epoch(completed_at::TIMESTAMP - started_at) / 86400, NULL) AS days
  FROM actions WHERE level = 'I' AND NOT directive AND part_key IS NOT NULL
)
SELECT
  site, part_key, last_month AS month, window_months,
  sum(quantity) AS inductions,
  sum(quantity * repaired::INTEGER) AS repairs,
  sum(quantity * bcm::INTEGER) AS bcms,
  repairs / nullif(repairs + bcms, 0) AS repair_rate,
  weighted_avg(days, quantity) AS mean_turnaround_days,
  weighted_avg(epoch(in_work_at::TIMESTAMP - started_at) / 86400 + 0 * days, quantity) AS mean_processing_days,
  weighted_avg(awp_hours::DOUBLE / 24 + 0 * days, quantity) AS mean_awaiting_parts_days
FROM inductions JOIN windows ON inductions.month BETWEEN first_month AND last_month
GROUP BY site, part_key, last_month, window_months;
