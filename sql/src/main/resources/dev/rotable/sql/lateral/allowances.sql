SELECT site, part_key, allowance FROM allowance
