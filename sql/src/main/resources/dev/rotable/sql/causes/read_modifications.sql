SELECT id, failures_before, hours_before, failures_after, hours_after FROM stored.modification_test ORDER BY id
