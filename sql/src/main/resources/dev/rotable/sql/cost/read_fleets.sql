FROM cost_fleet WHERE window_months = $1 ORDER BY aircraft_type
