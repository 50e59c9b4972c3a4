SELECT * EXCLUDE (part_key) FROM stored.life_plot([$1::VARCHAR]) ORDER BY hours
