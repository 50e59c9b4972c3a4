-- The months of each rolling window, which is named by its last. Window 0 is the whole history.
CREATE TABLE stored.window AS
WITH member AS (
  SELECT month AS member FROM stored.tally UNION SELECT month FROM stored.flying
), span AS (SELECT max(member) AS last_month FROM member)
SELECT member, (member + to_months(later::INTEGER))::DATE AS month, window_months
FROM member, span, (VALUES (1), (3), (6), (12)) AS lengths (window_months), range(12) AS steps (later)
WHERE later < window_months AND month <= last_month
UNION ALL
SELECT member, last_month, 0 FROM member, span;
