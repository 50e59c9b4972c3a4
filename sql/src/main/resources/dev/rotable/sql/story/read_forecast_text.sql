SELECT stored.forecast_text(
  $1::VARCHAR, $2::INTEGER, $3::DOUBLE, $4::DOUBLE, $5::DOUBLE, $6::DOUBLE, $7::VARCHAR, $8::DATE, $9::VARCHAR) AS sentence
