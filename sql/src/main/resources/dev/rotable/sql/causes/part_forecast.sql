-- The unscheduled removals to expect in the next 3, 6 and 12 months, with a prediction interval. The
-- flying is that of the last twelve months, unless the settings plan otherwise.
CREATE VIEW part_forecast AS
SELECT
  aircraft_type, part_key, months, expected_removals, lower, upper, planned_hours AS planned_flight_hours, basis,
  stored.month_of(since_month) AS since_month,
  if(basis = 'ages', l.caveat, why_not_ages) AS note
FROM stored.forecast_result
JOIN stored.series USING (id)
LEFT JOIN (SELECT part_key, caveat FROM stored.part_life) AS l USING (part_key);
