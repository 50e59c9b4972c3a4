SELECT if(starts_with(result, 'repair '), 'repair', topic) AS topic, result, needs
FROM missing_input
ORDER BY position
