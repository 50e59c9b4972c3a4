-- Each MAF that reports something wrong on an aircraft. Its system is that of its WUC, else its part's.
CREATE VIEW stored.defect AS
SELECT
  m.rowid AS id, aircraft_type, site, aircraft, coalesce(m.wuc, p.wuc)[:2] AS system, part_key, serial_number,
  job_id, received_at, is_covered
FROM stored.maf AS m
LEFT JOIN stored.part AS p USING (part_key)
WHERE is_failure OR is_unscheduled_removal;

-- The rated MAFs of each month: a part's unscheduled removals, and a system's defects.
CREATE TEMP TABLE monthly AS
SELECT
  part_key, NULL::VARCHAR AS wuc, aircraft_type, date_trunc('month', received_at)::DATE AS month,
  count(*) AS events, sum(quantity)::BIGINT AS units
FROM removal
WHERE is_unscheduled_removal AND is_rated
GROUP BY ALL
UNION ALL
SELECT NULL, system, aircraft_type, date_trunc('month', received_at)::DATE, count(*), count(*)
FROM stored.defect
WHERE is_covered AND system IS NOT NULL
GROUP BY ALL;

-- A part or a system on one aircraft type. Its units are those that fly with an average aircraft today.
CREATE TABLE stored.series AS
WITH fitted_now AS (
  SELECT part_key AS fitted_key, a.aircraft_type AS fitted_type, sum((quantity * recent_share)::DECIMAL(38, 14))::DOUBLE AS units
  FROM stored.fitting
  JOIN stored.airframe AS a USING (aircraft)
  WHERE removed_at IS NULL OR removed_at > last_day
  GROUP BY ALL
), subject AS (
  SELECT part_key, wuc, aircraft_type, sum(units) / sum(events) AS units_per_event FROM monthly GROUP BY ALL
)
SELECT
  row_number() OVER (ORDER BY s.part_key, wuc, s.aircraft_type) AS id, s.*,
  fitted.part_key IS NOT NULL AS is_fitted,
  if(is_fitted, coalesce(f.units, 0), coalesce(stored.units_per_aircraft(s.part_key, s.aircraft_type), 1)) AS units
FROM subject AS s
LEFT JOIN stored.fitted_part AS fitted USING (part_key)
LEFT JOIN fitted_now AS f ON fitted_key = s.part_key AND fitted_type IS NOT DISTINCT FROM s.aircraft_type;

CREATE TABLE stored.series_count AS
SELECT id, month, events, m.units
FROM monthly AS m
JOIN stored.series AS s
  ON s.part_key IS NOT DISTINCT FROM m.part_key AND s.wuc IS NOT DISTINCT FROM m.wuc
  AND s.aircraft_type IS NOT DISTINCT FROM m.aircraft_type;

CREATE TABLE stored.type_month AS
SELECT f.aircraft_type, f.month, sum(covered_nano_hours)::BIGINT AS nano_hours
FROM stored.flying AS f
JOIN stored.current_month AS c ON c.aircraft_type IS NOT DISTINCT FROM f.aircraft_type AND f.month <= c.month
GROUP BY ALL
HAVING nano_hours > 0;

-- The same unit hours as in the rate views, in each month that has any.
CREATE VIEW stored.series_hours AS
SELECT id, month, nano_hours / 1e9 * units AS unit_hours
FROM stored.series AS s
JOIN stored.type_month AS t ON t.aircraft_type IS NOT DISTINCT FROM s.aircraft_type
WHERE NOT is_fitted
UNION ALL
SELECT id, h.month, sum(nano_unit_hours::HUGEINT) / 1e9
FROM stored.series AS s
JOIN stored.fitted_hours AS h ON h.part_key = s.part_key AND h.aircraft_type IS NOT DISTINCT FROM s.aircraft_type
JOIN stored.type_month AS t ON t.aircraft_type IS NOT DISTINCT FROM s.aircraft_type AND t.month = h.month
GROUP BY id, h.month;

-- The flying that the forecasts are for: as the settings say, else at the pace of the last twelve months.
CREATE TABLE stored.plan AS
WITH year AS (
  SELECT aircraft_type, (month - INTERVAL 11 MONTH)::DATE AS since, last_day(month) AS until FROM stored.current_month
), days AS (
  SELECT y.aircraft_type, count(DISTINCT day) AS days
  FROM year AS y
  JOIN stored.coverage_stretch AS s ON s.aircraft_type IS NOT DISTINCT FROM y.aircraft_type,
    generate_series(greatest(first_day, since)::TIMESTAMP, least(last_day, until)::TIMESTAMP, INTERVAL 1 DAY) AS all_days (day)
  WHERE status NOT IN ('no_flights', 'no_records')
  GROUP BY y.aircraft_type
)
SELECT
  y.aircraft_type,
  coalesce(any_value(value)::DOUBLE, sum(nano_hours) / 1e9 / any_value(days) * 365.25 / 12) AS monthly_hours,
  (SELECT count(*) FROM stored.airframe AS a WHERE a.aircraft_type IS NOT DISTINCT FROM y.aircraft_type AND recent_share > 0) AS aircraft
FROM year AS y
JOIN days AS d ON d.aircraft_type IS NOT DISTINCT FROM y.aircraft_type
JOIN stored.flying AS f ON f.aircraft_type IS NOT DISTINCT FROM y.aircraft_type AND f.month BETWEEN since AND until
LEFT JOIN stored.setting ON upper(name) = upper('causes.monthly_hours.' || y.aircraft_type)
GROUP BY y.aircraft_type;
