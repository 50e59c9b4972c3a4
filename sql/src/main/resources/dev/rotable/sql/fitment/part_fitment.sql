-- Parts that are not, or may not be, on every aircraft of their type all the time. Only installation
-- records change a part's hours. The other patterns are what its removals suggest, at a level that
-- chance reaches in one steady fleet of twenty.
CREATE TABLE stored.part_fitment AS
WITH tested AS (
  SELECT *, 0.05 / greatest(1, count(*) FILTER (removal_forms >= 3) OVER ()) AS level
  FROM staged.sighting
), flown AS (
  SELECT aircraft_type, aircraft, sum(nano_hours) AS hours FROM staged.aircraft_hours GROUP BY ALL
), fleet AS (
  SELECT aircraft_type, count(aircraft) AS fleet_size, sum(hours) FILTER (aircraft IS NOT NULL) AS fleet_hours
  FROM flown
  WHERE hours > 0
  GROUP BY aircraft_type
), removed AS (
  SELECT
    aircraft_type, part_key, aircraft,
    count(DISTINCT received_at::DATE) AS days, sum(quantity) AS units
  FROM maf
  WHERE is_unscheduled_removal AND is_covered AND part_key IS NOT NULL
  GROUP BY ALL
), spread AS (
  SELECT
    r.aircraft_type, r.part_key, count(*) AS aircraft, fleet_size, sum(days) AS days,
    sum(units)::BIGINT AS units, sum(hours) / fleet_hours AS share,
    string_agg(r.aircraft, ', ' ORDER BY r.aircraft) AS names
  FROM removed AS r
  JOIN (FROM flown WHERE hours > 0) AS f ON f.aircraft_type IS NOT DISTINCT FROM r.aircraft_type AND f.aircraft = r.aircraft
  JOIN fleet ON fleet.aircraft_type IS NOT DISTINCT FROM r.aircraft_type
  GROUP BY r.aircraft_type, r.part_key, fleet_size, fleet_hours
), unfitted AS (
  SELECT aircraft_type, part_key, count(*) FILTER (is_covered AND NOT is_fitted) AS mafs
  FROM maf
  SEMI JOIN stored.fitted_part USING (part_key)
  GROUP BY ALL
  UNION ALL
  SELECT DISTINCT aircraft_type, part_key, 0 FROM stored.fitted_hours
)
SELECT
  aircraft_type, part_key, 'first_seen' AS pattern, first_month AS month, NULL::BIGINT AS aircraft,
  late_chance AS p_value,
  format(
    'First seen in {}, and removed {} since. It may be new or newly failing. If it is new, it flew only {:,} unit hours, and its MTBF is too high.',
    strftime(first_month, '%B %Y'), stored.counted(removal_forms, 'time'), round(unit_hours_since_first)::BIGINT) AS note
FROM tested AS t
WHERE late_chance < level OR EXISTS (
  FROM staged.withheld_alert AS w
  WHERE w.part_key = t.part_key AND w.aircraft_type IS NOT DISTINCT FROM t.aircraft_type)
UNION ALL
SELECT
  aircraft_type, part_key, 'last_seen', last_month, NULL, early_chance,
  format(
    'Removed {} up to {}, and not seen since. If it was replaced, it flew only {:,} unit hours, and its MTBF is too high.',
    stored.counted(removal_forms, 'time'), strftime(last_month, '%B %Y'), round(unit_hours_until_last)::BIGINT)
FROM tested
WHERE early_chance < level
UNION ALL
SELECT
  s.aircraft_type, s.part_key, 'few_aircraft', NULL, aircraft,
  -- The chance that any so many aircraft with that share of the hours would have had every removal.
  exp(least(0, lgamma(fleet_size + 1) - lgamma(aircraft + 1) - lgamma(fleet_size - aircraft + 1)
    + days * ln(greatest(share, 1e-12)))) AS chance,
  format(
    'Its {:,} removals are all on {:,} of {:,} aircraft{}, which flew {:.0f}% of the hours. If only they carry it, its MTBF is that share of the figure given.',
    units, aircraft, fleet_size, if(aircraft <= 5, ' (' || names || ')', ''), 100 * share)
FROM spread AS s
JOIN tested AS t ON t.part_key = s.part_key AND t.aircraft_type IS NOT DISTINCT FROM s.aircraft_type
WHERE chance < level
UNION ALL
SELECT
  aircraft_type, part_key, 'installation_records', NULL, nullif(aircraft, 0), NULL,
  CASE WHEN sum(mafs) > 0 THEN format(
    'Its installation records do not explain {}: those are on other aircraft or dates, or on aircraft without flights, and give no rate.',
    stored.counted(sum(mafs), 'MAF')) END
FROM unfitted
JOIN stored.fitted_part USING (part_key)
GROUP BY aircraft_type, part_key, aircraft;

CREATE VIEW part_fitment AS FROM stored.part_fitment;
