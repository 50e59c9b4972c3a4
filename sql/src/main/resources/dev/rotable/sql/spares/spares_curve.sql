-- Cost against availability at each site: the efficient kits, with the present and the recommended allowance marked.
CREATE VIEW spares_curve AS
SELECT k.site, kit, cost, if(aircraft IS NULL, NULL, availability) AS availability, response_days, fill_rate, order_fill_rate
FROM stored.spares_kit AS k
JOIN stored.spares_site AS s ON s.site IS NOT DISTINCT FROM k.site
ORDER BY k.site, cost, kit;
