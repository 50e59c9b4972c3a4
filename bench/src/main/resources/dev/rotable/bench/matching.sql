-- The NIINs and part keys of MAFs against the truth. The baseline is an exact join to the catalog,
-- if the store was given one.
WITH written AS (
    -- A correction follows the row that it corrects.
    SELECT DISTINCT ON (mcn) mcn, part_number, cage
    FROM (
        SELECT *, row_number() OVER () AS line
        FROM read_csv($1 || '/maf.csv', all_varchar = true, header = true)
    )
    ORDER BY line DESC
),
exact AS (
    SELECT written.mcn, any_value(listed.niin) AS niin
    FROM written
    JOIN read_csv($1 || '/catalog.csv', all_varchar = true, header = true) AS listed USING (part_number)
    WHERE coalesce(listed.cage = written.cage, true) AND EXISTS (FROM catalog)
    GROUP BY written.mcn
    HAVING count(DISTINCT listed.niin) = 1
),
scored AS (
    SELECT maf.part_key, truth.family_niin, maf.niin = truth.niin AS is_right, exact.niin = truth.niin AS is_exact_right
    FROM maf
    JOIN read_csv($1 || '/truth/maf.csv', all_varchar = true, header = true) AS truth USING (mcn)
    LEFT JOIN exact USING (mcn)
    WHERE truth.niin IS NOT NULL
),
-- A part key belongs to the family with most of its MAFs, and the others are merged in error.
owned AS (
    SELECT DISTINCT ON (part_key) family_niin, count(*) AS mafs
    FROM scored
    GROUP BY part_key, family_niin
    ORDER BY mafs DESC, family_niin
),
largest AS (SELECT max(mafs) AS mafs FROM owned GROUP BY family_niin)
SELECT
    '' AS label,
    count(*) AS "MAFs",
    count_if(is_exact_right) AS "Exact: right",
    count_if(NOT is_exact_right) AS "Exact: wrong",
    count_if(is_right) AS "Right NIIN",
    count_if(NOT is_right) AS "Wrong NIIN",
    (SELECT sum(mafs) FROM largest) AS "Gathered",
    count(*) - (SELECT sum(mafs) FROM owned) AS "Merged"
FROM scored
