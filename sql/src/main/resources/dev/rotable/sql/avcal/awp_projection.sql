-- AWP(0) and aircraft down at the end of each day without resupply, over seeded random
-- replications, for LO, HI and ALLOWANCE.
CREATE VIEW awp_projection AS FROM stored.avcal_day;
