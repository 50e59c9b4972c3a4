SELECT question, sentence FROM stored.story([$1::VARCHAR]) ORDER BY position
