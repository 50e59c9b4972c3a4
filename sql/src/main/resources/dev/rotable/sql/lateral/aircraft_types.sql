-- The types that have both flight hours and parts on record.
SELECT DISTINCT aircraft_type FROM part_reliability_overall WHERE flight_hours > 0 ORDER BY ALL
