SELECT rank, part_number, match_method, records, failures, match_evidence, candidates
FROM match_review
ORDER BY rank
