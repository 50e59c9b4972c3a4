-- One part's units that still fly, each with its aircraft's share of the type's flying, if that is known.
SELECT w.aircraft_type, hours, recent_share, sum(units)::BIGINT AS units
FROM stored.time_on_wing AS w
LEFT JOIN stored.airframe USING (aircraft)
WHERE part_key = $1 AND ending = 'on_wing'
GROUP BY ALL
ORDER BY ALL
