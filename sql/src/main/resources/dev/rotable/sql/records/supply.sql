-- The current requisitions, each with its part and its job.
CREATE TABLE stored.supply AS
SELECT
  l.document_number, l.jcn, v.site, v.niin, l.part_number, l.cage, l.parent_part_number,
  l.quantity, l.ordered_at, l.received_at, l.unit_price, l.updated_at, l.source, l.source_row,
  v.part_key, v.match_method, v.match_evidence, v.job_id, v.aircraft_type, v.parent_key, l.line,
  l.feed, l.notes
FROM staged.ruled('staged.log_supply', 'staged.amended_supply') AS l
JOIN staged.supply_verdict AS v USING (feed, source_row);

CREATE VIEW supply AS SELECT * EXCLUDE (feed, notes) FROM stored.supply;
