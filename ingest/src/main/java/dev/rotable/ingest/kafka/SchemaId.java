package dev.rotable.ingest.kafka;

import java.nio.ByteBuffer;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A schema's name in a registry, as Confluent's serializers write it: a number, or a GUID. */
record SchemaId(String text, boolean isGuid) {
  private static final int NUMBER_BYTES = 5;
  private static final int GUID_BYTES = 17;

  /** The id that some bytes begin with, or null. The first byte tells its form. */
  static @Nullable SchemaId at(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    if (bytes.length >= NUMBER_BYTES && bytes[0] == 0) {
      return new SchemaId(Integer.toString(in.getInt(1)), false);
    }
    return bytes.length >= GUID_BYTES && bytes[0] == 1
        ? new SchemaId(new UUID(in.getLong(1), in.getLong(1 + Long.BYTES)).toString(), true)
        : null;
  }

  int length() {
    return isGuid ? GUID_BYTES : NUMBER_BYTES;
  }

  boolean canExist() {
    return isGuid || Integer.parseInt(text) > 0;
  }

  String path() {
    return (isGuid ? "/schemas/guids/" : "/schemas/ids/") + text;
  }
}
