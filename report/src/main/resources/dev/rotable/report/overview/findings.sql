SELECT topic, finding FROM finding ORDER BY position
