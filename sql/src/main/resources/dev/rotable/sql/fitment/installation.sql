-- The current installation records, each with its part.
CREATE TABLE stored.installation AS
SELECT v.part_key, l.* REPLACE (v.niin AS niin), v.tells_fitment
FROM stored.installation_line AS l
JOIN staged.installation_verdict AS v USING (feed, source_row);

CREATE VIEW installation AS SELECT * EXCLUDE (feed, notes) FROM stored.installation;
