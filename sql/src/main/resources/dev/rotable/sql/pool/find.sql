-- The pools of the part that $1 names as text, or $2 as a NIIN. Those whose key it is come alone.
WITH named AS (
  SELECT part_key FROM part WHERE upper(part_number) = upper($1::VARCHAR) OR niin = $2::VARCHAR
  UNION
  SELECT part_key FROM maf WHERE part_number = upper($1::VARCHAR) OR niin = $2::VARCHAR
)
SELECT *, upper(part_key) = upper($1::VARCHAR) AS is_key
FROM pool_next_spare
WHERE is_key OR part_key IN (FROM named)
QUALIFY is_key = bool_or(is_key) OVER ()
ORDER BY site, part_key
