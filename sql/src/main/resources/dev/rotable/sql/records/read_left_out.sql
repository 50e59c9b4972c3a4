SELECT advice FROM stored.left_out_topic WHERE topic = $1
