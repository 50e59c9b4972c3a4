-- One row for each topic that the analysis was told to leave out, in the list $topics.
CREATE TABLE stored.left_out_topic AS
SELECT topic, result, format(
  'The last analysis left out {}, because --only did not name {}. Run "rotable analyze" for everything.', result, topic) AS advice
FROM (VALUES
  ('causes', 'the causes and forecasts'), ('cost', 'the costs'), ('avcal', 'the days without resupply'),
  ('spares', 'the recommended allowances'), ('pool', 'the repair pools')) AS topics (topic, result)
WHERE list_contains($topics::VARCHAR[], topic);

INSERT INTO stored.missing_input
SELECT row_number() OVER (ORDER BY topic), topic, result, 'an analysis without --only, or with ' || topic || ' in it', advice
FROM stored.left_out_topic;
