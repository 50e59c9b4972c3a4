SELECT span AS figure, format('without resupply, for {} on its {}', name, stock) AS caption
FROM stored.endurance
WHERE rank = 1
