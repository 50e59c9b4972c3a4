package dev.rotable.ingest.kafka;

import dev.rotable.ingest.read.ReadSettings;
import java.io.Serializable;

/** The topics of records, and how to read their messages. */
public record KafkaInput(KafkaAccess kafka, WriterSchemas schemas, ReadSettings reading)
    implements Serializable {}
