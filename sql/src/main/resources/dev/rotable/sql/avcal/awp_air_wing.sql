-- AWP(N), P(N) and the COD sortie rate of each site's whole air wing after a time without resupply:
-- tables 5, 6 and 8 of Parsons (1989).
CREATE VIEW awp_air_wing AS
SELECT * EXCLUDE (aircraft_type) FROM stored.avcal_awp WHERE aircraft_type IS NULL;
