-- The days on which the demands of site $1, which may be NULL, are not all on record.
SELECT first_day, last_day FROM stored.demand_gap WHERE site IS NOT DISTINCT FROM $1::VARCHAR
