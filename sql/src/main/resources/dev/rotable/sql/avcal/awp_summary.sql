-- AWP(N) and P(N) of each aircraft type after a time without resupply (Parsons 1989). The view
-- awp_air_wing has the totals.
CREATE VIEW awp_summary AS FROM stored.avcal_awp WHERE aircraft_type IS NOT NULL;
