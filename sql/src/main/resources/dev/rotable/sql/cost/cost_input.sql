-- The model's inputs for each component, as measured from the records. An input with no row is
-- blank: there were no such events.
CREATE VIEW cost_input AS
SELECT aircraft_type, wuc, part_key, window_months, input, value FROM stored.cost_input;
