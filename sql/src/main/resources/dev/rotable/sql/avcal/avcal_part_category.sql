-- Parts by where they are removed and whether the site repairs them (table 7 of Parsons 1989).
CREATE VIEW avcal_part_category AS
SELECT
  site, kind AS category,
  count(*) FILTER (category = kind) AS parts,
  100 * parts / count(*) AS percent_of_parts
FROM stored.avcal_part, (
  VALUES
    ('aircraft_removed_repairable'), ('aircraft_removed_consumable'),
    ('aimd_removed_repairable'), ('aimd_removed_consumable')
) AS kinds (kind)
GROUP BY site, kind;
