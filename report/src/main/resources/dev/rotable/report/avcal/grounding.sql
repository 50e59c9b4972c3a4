SELECT
  part_key, name AS nomenclature, site, scenario, awp, stock, runs_out_day, cover_units,
  round(cover_cost, 2) AS cover_cost, starved_by
FROM awp_shortfall
LEFT JOIN stored.part_label USING (part_key)
WHERE horizon_days = (SELECT max(horizon_days) FROM awp_air_wing) AND scenario IN ('ALLOWANCE', 'LO', 'HI')
ORDER BY scenario, awp DESC, runs_out_day, part_key, site
