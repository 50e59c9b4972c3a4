-- What each site's shop did with each part, and how long it took, over the whole history.
CREATE VIEW part_repair AS
SELECT * EXCLUDE (month, window_months) FROM stored.repair_rate WHERE window_months = 0;
