-- The main results in plain sentences, as the closing summary and the report give them.
CREATE VIEW finding AS FROM stored.finding;
