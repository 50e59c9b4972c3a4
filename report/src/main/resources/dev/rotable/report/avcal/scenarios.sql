SELECT site, horizon_days, scenario, awp, bad_parts, round(cod_sorties_per_day, 3) AS cod_sorties_per_day
FROM awp_air_wing
WHERE tolerated = 0
ORDER BY site, horizon_days DESC, awp DESC, scenario
