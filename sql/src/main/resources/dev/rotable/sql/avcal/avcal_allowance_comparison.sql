-- Authorized allowance less reconstructed level, for the parts that have both (table 3 of Parsons
-- 1989).
CREATE VIEW avcal_allowance_comparison AS
WITH band (position, difference, least, most) AS (
  VALUES
    (1, '< -3', NULL, -4), (2, '-3 to -1', -3, -1), (3, '0', 0, 0), (4, '1 to 3', 1, 3),
    (5, '> 3', 4, NULL)
),
compared AS (
  SELECT
    site, position, difference, stockouts > 0 AS ran_out,
    coalesce(allowance - reconstructed_level >= least, true)
      AND coalesce(allowance - reconstructed_level <= most, true) AS is_in_band
  FROM avcal_part, band
  WHERE allowance IS NOT NULL
)
SELECT
  site, position, difference,
  count(*) FILTER (is_in_band) AS parts,
  100 * parts / count(*) AS percent_of_parts,
  count(*) FILTER (is_in_band AND ran_out) AS parts_with_stockouts,
  100 * parts_with_stockouts / nullif(count(*) FILTER (ran_out), 0) AS percent_with_stockouts
FROM compared
GROUP BY site, position, difference;
