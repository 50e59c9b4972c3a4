-- A quantile of the gamma distribution with a large shape, which is half a chi-square quantile, from
-- the normal one, by the Cornish-Fisher series. stored.expected_events has those of small counts.
CREATE MACRO stored.gamma_quantile(a, z) AS
  a + z * sqrt(a) + (z ^ 2 - 1) / 3
    + (z ^ 3 - 7 * z) / 36 / sqrt(a)
    - (3 * z ^ 4 + 7 * z ^ 2 - 16) / 810 / a
    + (9 * z ^ 5 + 256 * z ^ 3 - 433 * z) / 38880 / a ^ 1.5
    + (12 * z ^ 6 - 243 * z ^ 4 - 923 * z ^ 2 + 1472) / 204120 / a ^ 2
    - (3753 * z ^ 7 + 4353 * z ^ 5 - 289517 * z ^ 3 - 289717 * z) / 146966400 / a ^ 2.5;
