SELECT id, month, recent_removals, all_recent, earlier_removals, all_earlier, odds FROM stored.alert_test ORDER BY id
