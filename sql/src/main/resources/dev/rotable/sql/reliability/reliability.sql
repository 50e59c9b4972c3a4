-- The rates of all subjects, from their counts, their flying and the chi-square bounds on a count.
-- Window 0 is the whole history.
CREATE VIEW stored.reliability AS
SELECT
  s.subject, s.is_by_site, s.name, s.site, s.aircraft_type, w.month, w.window_months,
  e.flight_hours * s.installed AS unit_hours,
  w.failures,
  w.unscheduled_removals,
  nullif(unit_hours, 0) / nullif(w.failures, 0) AS mtbf,
  nullif(unit_hours, 0) / failed.most AS mtbf_lower,
  nullif(unit_hours, 0) / nullif(failed.fewest, 0) AS mtbf_upper,
  nullif(unit_hours, 0) / nullif(w.unscheduled_removals, 0) AS mtbur,
  nullif(unit_hours, 0) / removed.most AS mtbur_lower,
  nullif(unit_hours, 0) / nullif(removed.fewest, 0) AS mtbur_upper,
  w.removals,
  w.no_fault_found,
  w.no_fault_found / nullif(w.unscheduled_removals, 0) AS no_fault_found_rate,
  w.cannibalizations, w.aborts, w.actions, e.flight_hours,
  w.nano_man_hours / 1e9 AS man_hours,
  man_hours / nullif(e.flight_hours, 0) AS man_hours_per_flight_hour
FROM stored.series_window AS w
JOIN stored.series AS s USING (series)
JOIN stored.exposure AS e USING (scope, month, window_months)
JOIN stored.expected_events AS failed ON failed.events = w.failures
JOIN stored.expected_events AS removed ON removed.events = w.unscheduled_removals;
