SELECT treatment, is_counted, units, cost, unpriced_units FROM cost_material ORDER BY is_counted DESC, treatment
