-- A part that no MAF names is shown on the types that the catalog gives it, else on the one that flew most.
SELECT
  part_key, aircraft_type, failures, rated_failures, unscheduled_removals, round(unit_hours) AS unit_hours,
  round(mtbf, 1) AS mtbf, round(mtbf_lower, 1) AS mtbf_lower, round(mtbf_upper, 1) AS mtbf_upper,
  round(removals_per_1000_cycles, 3) AS removals_per_1000_cycles,
  nullif(concat_ws(' ', caveat, cycles_caveat), '') AS caveat
FROM part_reliability_overall AS r
QUALIFY actions > 0
  OR EXISTS (FROM stored.part_quantity AS q WHERE q.part_key = r.part_key AND q.aircraft_type = r.aircraft_type)
  OR row_number() OVER (PARTITION BY part_key ORDER BY r.unit_hours DESC, aircraft_type) = 1
ORDER BY failures DESC, aircraft_type
