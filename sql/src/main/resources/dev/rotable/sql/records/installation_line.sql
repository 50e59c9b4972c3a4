-- The current installation records as loaded.
CREATE TABLE stored.installation_line AS
SELECT
  niin, part_number, site, aircraft, aircraft_type, serial_number, quantity, installed_at,
  removed_at, hours_since_install, hours_since_new, updated_at, source, source_row, feed, notes
FROM staged.ruled_by_aircraft('staged.log_installation', 'staged.amended_installation')
SEMI JOIN staged.current_line USING (feed, source_row);
