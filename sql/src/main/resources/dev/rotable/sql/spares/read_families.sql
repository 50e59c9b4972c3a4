SELECT part_key, likely_family, family_evidence FROM stored.spares_family WHERE coalesce(site, '') = $1
