-- How little the levels depend on the assumed resupply time (table 2 of Parsons 1989).
CREATE VIEW avcal_resupply_sensitivity AS
WITH spread AS (
  SELECT
    site,
    min(resupply_days) AS shortest_days,
    max(resupply_days) AS longest_days,
    abs(arg_max(reconstructed_level, resupply_days) - arg_min(reconstructed_level, resupply_days))
      AS difference
  FROM stored.avcal_level
  GROUP BY site, part_key
)
SELECT
  site, shortest_days, longest_days, max_difference,
  count(*) FILTER (difference <= max_difference) AS parts,
  100 * parts / count(*) AS percent_of_parts
FROM spread, (VALUES (0), (2), (10)) AS bounds (max_difference)
GROUP BY site, shortest_days, longest_days, max_difference;
