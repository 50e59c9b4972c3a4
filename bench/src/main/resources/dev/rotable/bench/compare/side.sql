-- One row for each row of a view in one store. The old store's side is -1, and the new one's 1.
SELECT ${side} AS side, hash(hash(${hashed})) AS digest, [${texts}]::VARCHAR[] AS texts, [${numbers}]::DOUBLE[] AS numbers
FROM ${view}
