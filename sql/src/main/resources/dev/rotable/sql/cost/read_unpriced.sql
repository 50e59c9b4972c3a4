FROM unpriced_part ORDER BY unpriced_units DESC, spares DESC, part_key
