-- The rates that the costs were computed with. Those marked as assumptions are defaults: set them
-- under "cost:" in the settings.
CREATE VIEW cost_rate AS SELECT name, value, unit, is_assumption FROM stored.cost_rate;

CREATE VIEW stored.cost_assumed AS
SELECT coalesce(bool_or(is_assumption), false) AS uses_assumed_rates
FROM stored.cost_rate
WHERE name NOT IN ('discount_rate', 'inflation_rate', 'study_years', 'delay_cost_per_hour', 'diversion_cost');
