-- Each stretch of days that gives no rates, for one aircraft type at one site, and why. Its events
-- still count as events.
CREATE MACRO stored.day_text(day) AS strftime(day, '%-d %B %Y');

-- Whole months go by their names.
CREATE MACRO stored.days_text(first_day, last_day) AS
  CASE
    WHEN first_day = last_day THEN 'on ' || stored.day_text(first_day)
    WHEN day(first_day) > 1 OR day(last_day + 1) > 1
      THEN format('from {} to {}', stored.day_text(first_day), stored.day_text(last_day))
    WHEN date_diff('month', first_day, last_day) = 0 THEN strftime(first_day, 'in %B %Y')
    ELSE strftime(first_day, 'from %B %Y') || strftime(last_day, ' to %B %Y')
  END;

CREATE TABLE stored.coverage_stretch AS
WITH told AS (
  SELECT
    *,
    stored.fleet_name(aircraft_type, site) AS fleet,
    stored.days_text(first_day, last_day) AS days,
    count(*) OVER (PARTITION BY site, aircraft_type) = 1 AS is_only
  FROM stored.stretch
)
SELECT
  site, aircraft_type, first_day, last_day,
  if(status = 'split_total', 'no_mafs', status) AS status,
  basis,
  CASE status
    WHEN 'no_mafs' THEN format('Flights of {} are on record {}, but {}.', fleet, days,
      if(is_only, 'its MAFs are missing altogether', 'its MAFs for those days are missing'))
    WHEN 'split_total' THEN format(
      'The hours of {} come as monthly totals, which cannot be divided, and only a part of the month is covered {}.',
      fleet, days)
    WHEN 'no_flights' THEN format('MAFs of {} are on record {}, but {}.', fleet, days,
      if(is_only, 'its flights are missing altogether', 'its flights for those days are missing'))
    WHEN 'no_records' THEN format('Both the flights and the MAFs of {} are missing {}, stray records aside.', fleet, days)
    WHEN 'left_out' THEN format('The settings leave out {} {}.', fleet, days)
    ELSE CASE basis
      WHEN 'by_type' THEN format(
        'The MAFs and the flights of {} do not name their sites alike, so coverage is worked out by type, for all sites together.',
        stored.fleet_name(aircraft_type, NULL))
      WHEN 'one_total' THEN format(
        'All hours of {} stand on one date, and are taken as the total for all its MAFs. If they are not, state their period under coverage in the settings.',
        fleet)
      WHEN 'stated' THEN format('The settings state that the records of {} are complete {}.', fleet, days)
    END
  END AS reason
FROM told;

CREATE VIEW coverage_gap AS
SELECT site, aircraft_type, first_day, last_day, status, reason
FROM stored.coverage_stretch
WHERE status <> 'covered'
ORDER BY site, aircraft_type, first_day;
