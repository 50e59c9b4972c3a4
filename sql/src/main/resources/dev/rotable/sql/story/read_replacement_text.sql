SELECT stored.replacement_text($1::DOUBLE, $2::DOUBLE, $3::DOUBLE) AS sentence
