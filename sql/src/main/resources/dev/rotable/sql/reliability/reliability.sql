-- The rates of all subjects, with the ratios that follow from them. Window 0 is the whole history.
CREATE VIEW stored.reliability AS
SELECT
  subject, is_by_site, name, site, aircraft_type, month, window_months, unit_hours, failures,
  unscheduled_removals, mtbf, mtbf_lower, mtbf_upper, mtbur, mtbur_lower, mtbur_upper, removals,
  no_fault_found, no_fault_found / nullif(unscheduled_removals, 0) AS no_fault_found_rate,
  cannibalizations, aborts, actions, flight_hours, man_hours,
  man_hours / nullif(flight_hours, 0) AS man_hours_per_flight_hour
FROM stored.rate;
