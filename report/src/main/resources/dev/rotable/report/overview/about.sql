WITH dated AS (
  SELECT min(received_at) AS first_at, max(received_at) AS last_at FROM maf
  UNION ALL SELECT min(ordered_at), max(ordered_at) FROM supply
  UNION ALL SELECT min(departed_at), max(departed_at) FROM flight
),
counted AS (
  SELECT (SELECT count(*) FROM maf) AS mafs, (SELECT sum(flight_hours) FROM flight) AS hours
)
SELECT
  concat_ws(' · ',
    (SELECT strftime(min(first_at), '%-d %B %Y') || ' to ' || strftime(max(last_at), '%-d %B %Y') FROM dated),
    format('{:,} {}', mafs, if(mafs = 1, 'MAF', 'MAFs')),
    format('{:,} flight hours', round(hours)::HUGEINT)) AS period,
  (SELECT format('{:g}%', 100 * value::DOUBLE) FROM setting WHERE name = 'confidence') AS confidence
FROM counted
