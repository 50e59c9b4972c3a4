-- The chance that each part halts an aircraft within the longest horizon, beside its expected
-- backorders. A chance with no backorders is a shortage that expected values hide.
CREATE VIEW awp_risk AS
SELECT site, scenario, horizon_days, part_key, nomenclature, probability_of_halting, backorders
FROM stored.avcal_risk
LEFT JOIN part USING (part_key);
