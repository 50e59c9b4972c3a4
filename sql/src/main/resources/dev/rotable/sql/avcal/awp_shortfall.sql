-- The parts behind each scenario's AWP(0), the worst first: when each runs out, the sub-part that
-- starves it, and what would cover the horizon.
CREATE VIEW awp_shortfall AS
SELECT
  s.site, scenario, horizon_days, rank, s.part_key, own.nomenclature, awp, stock, backorders,
  runs_out_day, cover_units,
  cover_units * own.unit_price AS cover_cost,
  starved_backorders, starved_by, starver_runs_out_day, starver_cover_units,
  starver_cover_units * sub.unit_price AS starver_cover_cost,
  root_cause
FROM stored.avcal_shortfall AS s
JOIN avcal_part AS own ON own.site IS NOT DISTINCT FROM s.site AND own.part_key = s.part_key
LEFT JOIN avcal_part AS sub ON sub.site IS NOT DISTINCT FROM s.site AND sub.part_key = starved_by;
