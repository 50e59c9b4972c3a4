-- For each level replayed from inductions: is it the first stock that reproduces the fill rate?
WITH level AS (
  SELECT l.*, inductions
  FROM avcal_level AS l JOIN avcal_part USING (site, part_key)
  WHERE l.demands < 2 * inductions
),
induction AS (
  SELECT
    *, received_at::DATE AS entered,
    greatest(completed_at, received_at)::DATE + if(disposition = 'bcm', resupply_days, 0) AS left_on
  FROM maf JOIN level USING (site, part_key)
  WHERE disposition IS NOT NULL
),
change AS (
  SELECT site, part_key, resupply_days, entered AS day, quantity AS units FROM induction
  UNION ALL
  SELECT site, part_key, resupply_days, left_on, -quantity FROM induction WHERE disposition <> 'open'
),
pipeline AS (
  SELECT
    site, part_key, resupply_days,
    sum(sum(units)) OVER (PARTITION BY site, part_key, resupply_days ORDER BY day) AS today,
    today - sum(units) AS yesterday
  FROM change
  GROUP BY site, part_key, resupply_days, day
),
replay AS (
  SELECT
    site, part_key, resupply_days, reconstructed_level, stock,
    sum(greatest(0, today - greatest(stock, yesterday))) * greatest(demands, 1)
      <= stockouts * inductions AS fills
  FROM pipeline
  JOIN level USING (site, part_key, resupply_days), range(0, inductions + 1) AS stocks (stock)
  GROUP BY site, part_key, resupply_days, reconstructed_level, stock, demands, stockouts, inductions
)
SELECT min(stock) = reconstructed_level
FROM replay
WHERE fills
GROUP BY site, part_key, resupply_days, reconstructed_level
