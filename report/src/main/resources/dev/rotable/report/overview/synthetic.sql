FROM setting WHERE name = 'synthetic' AND value = 'true'
