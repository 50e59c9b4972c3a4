FROM stored.plan
