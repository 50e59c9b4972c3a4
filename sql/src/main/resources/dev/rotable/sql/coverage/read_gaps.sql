-- The findings on coverage, unless all is covered. A model's answer repeats them.
SELECT finding FROM finding
WHERE topic = 'coverage' AND EXISTS (FROM coverage_gap)
ORDER BY position
