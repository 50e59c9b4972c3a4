-- The catalog lines as loaded. The view part says what holds for each part.
CREATE TABLE stored.catalog AS
SELECT
  niin, part_number, cage, nomenclature, family_niin, unit_price, wuc, aircraft_type,
  quantity_per_aircraft, smr, source, source_row, lead_time_days, essentiality, ata,
  feed, notes
FROM staged.ruled('staged.log_catalog', 'staged.amended_catalog')
SEMI JOIN staged.current_line USING (feed, source_row);

CREATE VIEW catalog AS SELECT * EXCLUDE (feed, notes) FROM stored.catalog;
