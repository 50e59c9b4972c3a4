SELECT site, aircraft_type, status, flight_hours, covered_hours, actions, covered_actions, covered_days, reason
FROM coverage
WHERE month = $1
ORDER BY status = 'covered', site, aircraft_type
