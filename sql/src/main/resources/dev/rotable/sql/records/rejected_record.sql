-- Rows and messages that could not be used, with the reason and their text as it was read.
CREATE TABLE stored.rejected_record AS
SELECT kind, source, source_row, reason, raw
FROM (
  SELECT kind, source, source_row, reason, raw, feed FROM staged.unused_row
  WHERE reason NOT LIKE 'left out: %'
  UNION ALL
  SELECT
    'flight', source, source_row, format('flight_hours "{}" {}', flight_hours, problem),
    to_json(struct_pack(
      flight_id, departed_at, site, aircraft, aircraft_type, flight_hours, sorties,
      updated_at))::VARCHAR,
    feed
  FROM staged.impossible_flight)
ANTI JOIN stored.withdrawn_feed USING (feed);

CREATE VIEW rejected_record AS FROM stored.rejected_record;
