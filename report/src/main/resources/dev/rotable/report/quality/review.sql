SELECT rank, part_number, match_method, records, failures, match_evidence, candidates
FROM match_review
-- With no list of parts to check them against, numbers that fit nothing are not in doubt.
WHERE EXISTS (FROM part WHERE is_catalogued OR niin IS NOT NULL)
ORDER BY rank
