-- No part of these fleets changes, so every alert is false, and so is every doubt on fitment.
SELECT
  '',
  1 AS "Fleets",
  EXISTS (FROM part_alert)::INTEGER AS "With any alert",
  EXISTS (FROM part_fitment)::INTEGER AS "With a doubt on fitment",
  EXISTS (FROM coverage_gap)::INTEGER AS "With a gap"
WHERE $1 IS NOT NULL
