-- The part numbers that have no NIIN and no catalog line, or that fit several, those that affect
-- the most records first. Decisions about them go in match-decisions.csv.
CREATE VIEW match_review AS
SELECT
  row_number() OVER (
    ORDER BY mafs + requisitions DESC, unscheduled_removals DESC, failures DESC, part_number) AS rank,
  part_number, match_method, mafs + requisitions AS records, mafs, requisitions,
  unscheduled_removals, failures, spellings, cages, wucs, candidates, match_evidence
FROM stored.unresolved
LEFT JOIN (
  SELECT part_number,
    string_agg(concat_ws(' = ', candidate_number, candidate_niin) || ' (' || doubt || ')', '; '
      ORDER BY doubt, candidate_number, candidate_niin) AS candidates
  FROM match_candidate
  GROUP BY part_number) USING (part_number)
ORDER BY rank;
