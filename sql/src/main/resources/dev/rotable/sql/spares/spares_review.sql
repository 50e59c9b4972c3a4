-- Parts that waited far less than their allowance explains, as if other stock served them. None is on the buy list.
CREATE VIEW spares_review AS
SELECT
  p.site, p.part_key, nullif(nomenclature, '') AS nomenclature, unit_price, allowance, p.demands AS rated_demands,
  recorded_waits, replayed_waits, implied_stock,
  greatest(recommended - allowance, 0) AS withheld, round(greatest(recommended - allowance, 0) * unit_price, 2) AS cost,
  likely_family, family_evidence
FROM stored.spares_part AS p
JOIN stored.spares_level AS l ON l.site IS NOT DISTINCT FROM p.site AND l.part_key = p.part_key
LEFT JOIN stored.spares_family AS f ON f.site IS NOT DISTINCT FROM p.site AND f.part_key = p.part_key
WHERE implied_stock IS NOT NULL
ORDER BY p.site, replayed_waits - recorded_waits DESC, p.part_key;
