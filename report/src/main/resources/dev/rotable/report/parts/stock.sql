SELECT
  part_key, site, demands, stockouts, inductions, repairs, bcms, reconstructed_level, allowance
FROM avcal_part
ORDER BY demands DESC, site
