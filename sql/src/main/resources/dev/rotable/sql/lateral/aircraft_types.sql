-- The types that have both flight hours and parts on record.
SELECT DISTINCT aircraft_type FROM part_reliability_overall WHERE unit_hours > 0 AND actions > 0 ORDER BY ALL
