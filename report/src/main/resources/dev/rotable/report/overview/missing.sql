SELECT if(starts_with(result, 'repair '), 'repair', topic) AS topic, advice
FROM missing_input
ORDER BY position
