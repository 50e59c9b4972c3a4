-- The period that an earlier release analysed, and the settings that were not at its defaults.
SELECT from_day, to_day, (
  SELECT string_agg(name, ', ' ORDER BY name)
  FROM (
    SELECT name FROM stored.setting WHERE NOT is_default AND name <> 'synthetic'
    UNION ALL
    SELECT 'cost.' || name FROM stored.cost_rate WHERE NOT is_assumption
    UNION ALL
    SELECT 'avcal' FROM stored.avcal_setting
    WHERE (baseline_resupply_days, tolerated, replications, seed) <> (45, 4, 200, 1))) AS changed
FROM stored.avcal_setting
