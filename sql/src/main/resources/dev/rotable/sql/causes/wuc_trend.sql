-- How each system's rate of defects has moved over its last 36 months. A defect is a MAF that reports
-- a failure or an unscheduled removal.
CREATE VIEW wuc_trend AS SELECT * EXCLUDE (part_key) FROM stored.trend WHERE wuc IS NOT NULL;
