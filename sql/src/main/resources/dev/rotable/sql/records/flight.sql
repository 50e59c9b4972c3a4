-- The current flight records. A meter reading has the hours flown since the reading before it, or 0
-- if those are not known.
CREATE TABLE stored.flight AS
SELECT
  l.flight_id, l.departed_at, l.site, l.aircraft, coalesce(v.aircraft_type, l.aircraft_type) AS aircraft_type,
  if(l.flight_hours_meter IS NULL, l.flight_hours, coalesce(m.hours, 0)) AS flight_hours,
  l.sorties, l.updated_at, l.source, l.source_row, coalesce(m.cycles, l.cycles) AS cycles,
  l.flight_hours_meter, l.cycles_meter, v.is_covered, l.feed, l.notes
FROM staged.ruled_by_aircraft('staged.log_flight', 'staged.amended_flight') AS l
LEFT JOIN staged.flight_verdict AS v USING (feed, source_row)
LEFT JOIN stored.meter_step AS m USING (feed, source_row)
WHERE v.is_covered IS NOT NULL OR m.feed IS NOT NULL;

CREATE VIEW flight AS SELECT * EXCLUDE (is_covered, feed, notes) FROM stored.flight;

-- The readings that show a reset, a new meter or a slip of the pen.
CREATE VIEW stored.meter_note AS
SELECT source, source_row, aircraft, departed_at, unnest(notes, recursive := true)
FROM (
  SELECT source, source_row, aircraft, departed_at, list_filter([
    {field: 'flight_hours_meter', value: flight_hours_meter::VARCHAR, problem: hours_problem, is_used: hours IS NOT NULL},
    {field: 'cycles_meter', value: cycles_meter::VARCHAR, problem: cycles_problem, is_used: m.cycles IS NOT NULL}
  ], lambda note: note.problem IS NOT NULL) AS notes
  FROM stored.flight
  JOIN stored.meter_step AS m USING (feed, source_row));
