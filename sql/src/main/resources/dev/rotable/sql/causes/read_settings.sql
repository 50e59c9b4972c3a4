FROM stored.cause_setting
