-- The current flight records.
CREATE TABLE stored.flight AS
SELECT
  l.flight_id, l.departed_at, l.site, l.aircraft, v.aircraft_type, l.flight_hours, l.sorties,
  l.updated_at, l.source, l.source_row, l.cycles, v.is_covered, l.feed, l.notes
FROM staged.log_flight AS l
JOIN staged.flight_verdict AS v USING (feed, source_row);

CREATE VIEW flight AS SELECT * EXCLUDE (is_covered, feed, notes) FROM stored.flight;
