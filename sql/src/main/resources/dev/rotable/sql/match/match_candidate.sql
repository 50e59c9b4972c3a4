-- The parts that each spelling of match_review may mean, and why each was not taken.
CREATE TABLE stored.unresolved AS
WITH record AS (
  SELECT part_key, part_number, cage, match_method, match_evidence, 1 AS mafs, 0 AS requisitions,
    if(is_failure, quantity, 0) AS failures, if(is_unscheduled_removal, quantity, 0) AS removals, wuc
  FROM maf
  WHERE niin IS NULL
  UNION ALL
  SELECT part_key, part_number, cage, match_method, match_evidence, 0, 1, 0, 0, NULL
  FROM supply
  WHERE niin IS NULL
),
-- A spelling that was gathered under an unresolved one adds to its weight, and needs no decision.
weight AS (
  SELECT part_key, sum(mafs)::BIGINT AS mafs, sum(requisitions)::BIGINT AS requisitions,
    sum(failures)::BIGINT AS failures, sum(removals)::BIGINT AS unscheduled_removals,
    count(DISTINCT part_number) AS spellings,
    nullif(array_to_string(list_sort(list(DISTINCT cage) FILTER (cage IS NOT NULL))[:5], ', '), '') AS cages,
    nullif(array_to_string(list_sort(list(DISTINCT wuc) FILTER (wuc IS NOT NULL))[:5], ', '), '') AS wucs,
    min({'method': match_method, 'evidence': match_evidence})
      FILTER (match_method IN ('ambiguous', 'damaged', 'unmatched')) AS problem
  FROM record
  GROUP BY part_key
)
SELECT part_key AS part_number, problem.method AS match_method, problem.evidence AS match_evidence,
  * EXCLUDE (part_key, problem)
FROM weight
WHERE problem IS NOT NULL;

CREATE TABLE stored.match_candidate AS
SELECT c.part_number, c.candidate_niin, c.candidate_number, min(p.nomenclature) AS nomenclature,
  min(c.doubt) AS doubt
FROM staged.match_candidate AS c
SEMI JOIN stored.unresolved USING (part_number)
LEFT JOIN part AS p ON p.part_key = coalesce(c.candidate_niin, c.candidate_number)
GROUP BY ALL;

CREATE VIEW match_candidate AS FROM stored.match_candidate;
