SELECT t.*, serial_tests FROM stored.serial_test AS t, stored.screen_size ORDER BY id
