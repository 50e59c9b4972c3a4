-- Takes the two databases, a folder to spill to, and the tolerance.
ATTACH ${old} AS old_store (READ_ONLY);
ATTACH ${new} AS new_store (READ_ONLY);
SET temp_directory = ${spill};
SET TimeZone = 'UTC';
SET preserve_insertion_order = false;

CREATE TEMP MACRO agree(a, b) AS
  a IS NOT DISTINCT FROM b
  OR coalesce(isfinite(a) AND isfinite(b) AND abs(a - b) <= ${tolerance} * greatest(abs(a), abs(b), 0.001), false);

-- A scale on which the tolerance is about as wide everywhere.
CREATE TEMP MACRO magnitude(x) AS asinh(x / 0.001);

-- Numbers in one bucket agree. Numbers that agree are nearly always in one bucket.
CREATE TEMP MACRO bucket(x) AS round(magnitude(x) / (${tolerance} / 2));
