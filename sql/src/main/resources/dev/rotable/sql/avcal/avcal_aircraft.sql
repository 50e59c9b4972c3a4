-- Each site's air wing: what it flew in the deployment, and the tempo that the scenarios sustain.
CREATE VIEW avcal_aircraft AS
SELECT
  site, aircraft_type, first_day, last_day, deployment_days, sorties, aircraft_on_record, aircraft,
  sorties_per_day / nullif(aircraft, 0) AS sortie_rate,
  sorties_per_day
FROM stored.avcal_type;
