SELECT
  part_key, own.name AS nomenclature, site, allowance, rated_demands AS orders, replayed_waits, recorded_waits,
  withheld, cost, likely_family, family_evidence
FROM spares_review
LEFT JOIN stored.part_label AS own USING (part_key)
ORDER BY replayed_waits DESC, part_key, site
