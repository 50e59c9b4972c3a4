FROM cost_rate
