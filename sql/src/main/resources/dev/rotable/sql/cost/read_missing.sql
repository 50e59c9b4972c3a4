SELECT advice FROM missing_input WHERE topic = 'cost' ORDER BY position
