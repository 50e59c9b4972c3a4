-- What each site's shop did with each part, over rolling 1, 3, 6 and 12 months of inductions.
CREATE VIEW part_repair_rolling AS FROM stored.repair_rate WHERE window_months > 0;
