-- Each type's hours in each window, over all sites and by site.
CREATE TABLE stored.exposure AS
SELECT
  is_by_site, if(is_by_site, f.site, NULL) AS site, aircraft_type, w.month, window_months,
  sum(nano_hours) / 1e9 AS flight_hours,
  sum(covered_nano_hours) / 1e9 AS covered_hours
FROM stored.flying AS f
JOIN stored.window AS w ON w.member = f.month
CROSS JOIN (VALUES (false), (true)) AS scopes (is_by_site)
GROUP BY ALL;

-- What an analyst should know beside any rate of a part.
CREATE TABLE stored.part_note AS
SELECT aircraft_type, part_key, string_agg(note, ' ' ORDER BY pattern) AS note
FROM part_fitment
GROUP BY aircraft_type, part_key;
