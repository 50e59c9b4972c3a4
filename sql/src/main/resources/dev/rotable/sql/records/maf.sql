-- The current maintenance action forms, each with its part and what it counts as.
CREATE TABLE stored.maf AS
SELECT
  l.mcn, nullif(l.jcn, '') AS jcn, v.site, l.aircraft, v.aircraft_type, v.level, v.wuc,
  l.part_number, l.cage,
  l.serial_number, v.niin, l.parent_part_number, l.quantity, l.action_taken, l.malfunction,
  l."transaction", l.type_maintenance, l.when_discovered, l.received_at, l.in_work_at,
  l.completed_at, l.man_hours, l.awp_hours, l.material_cost, l.discrepancy, l.corrective_action,
  l.updated_at, l.source, l.source_row, v.part_key, v.match_method, v.match_evidence, v.job_id,
  v.parent_key, v.work, v.is_failure, v.work = 'unscheduled_removal' AS is_unscheduled_removal,
  v.is_abort, v.disposition, v.turnaround_days, l.installed_serial_number,
  l.installed_part_number, l.hours_since_install, l.hours_since_new, l.directive,
  v.is_covered, v.is_fitted, l.reason, l.ata, l.nomenclature AS part_name, l.position, l.craft,
  l.feed, l.notes
FROM staged.ruled_by_aircraft('staged.log_maf', 'staged.amended_maf') AS l
JOIN staged.maf_verdict AS v USING (feed, source_row);

CREATE VIEW maf AS SELECT * EXCLUDE (feed, notes) FROM stored.maf;
