SELECT string_agg(result, ', ' ORDER BY position) AS results, needs
FROM missing_input
GROUP BY needs
ORDER BY min(position)
