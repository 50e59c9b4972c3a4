-- Each aircraft type's latest month with both flight hours and MAFs. A few flights dated months
-- after all the others do not move it.
CREATE TABLE stored.current_month AS
SELECT f.aircraft_type, max(f.month) AS month
FROM fleet_reliability AS f
JOIN staged.flying_period AS p ON p.aircraft_type IS NOT DISTINCT FROM f.aircraft_type
WHERE f.window_months = 1 AND f.flight_hours > 0 AND f.month <= p.last_month
GROUP BY f.aircraft_type;

CREATE VIEW current_month AS FROM stored.current_month;
