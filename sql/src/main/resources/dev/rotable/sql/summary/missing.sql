SELECT advice FROM missing_input GROUP BY advice ORDER BY min(position)
