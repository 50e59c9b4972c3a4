-- Each aircraft type's latest month with both covered hours and MAFs. A few flights dated months
-- after all the others do not move it.
CREATE TABLE stored.current_month AS
SELECT f.aircraft_type, max(f.month) AS month
FROM (
  SELECT aircraft_type, month FROM coverage GROUP BY ALL HAVING sum(covered_hours) > 0 AND sum(actions) > 0
) AS f
JOIN staged.flying_period AS p ON p.aircraft_type IS NOT DISTINCT FROM f.aircraft_type
WHERE  f.month <= p.last_month
GROUP BY f.aircraft_type;

CREATE VIEW current_month AS FROM stored.current_month;
