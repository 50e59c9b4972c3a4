FROM stored.life_plot((
  SELECT list(part_key) FROM stored.featured_part SEMI JOIN (FROM stored.part_life WHERE events >= 10) USING (part_key)))
ORDER BY hours
