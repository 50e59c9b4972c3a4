package dev.rotable.ingest.flow;

import static java.util.stream.Collectors.joining;

import dev.rotable.ingest.parquet.RecordAccess;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A record as its components in order, each behind a mark of whether it is there. */
final class RecordLayout implements Layout {
  private final RecordAccess access;
  private final Layout[] components;

  RecordLayout(Class<?> type) {
    access = RecordAccess.of(type);
    components =
        Arrays.stream(type.getRecordComponents())
            .map(component -> Layout.of(component.getGenericType()))
            .toArray(Layout[]::new);
  }

  // Most components are scalars, and naming their class spares a call through the interface.

  @Override
  public void write(Object record, Bytes out) {
    @Nullable Object[] values = access.components(record);
    for (int i = 0; i < values.length; i++) {
      Object value = values[i];
      if (value == null) {
        out.writeByte(0);
      } else {
        out.writeByte(1);
        if (components[i] instanceof Scalar scalar) {
          scalar.write(value, out);
        } else {
          components[i].write(value, out);
        }
      }
    }
  }

  @Override
  public Object read(Bytes in) {
    @Nullable Object[] values = new Object[components.length];
    for (int i = 0; i < values.length; i++) {
      if (in.readByte() != 0) {
        values[i] =
            components[i] instanceof Scalar scalar ? scalar.read(in) : components[i].read(in);
      }
    }
    return access.create(values);
  }

  @Override
  public String signature() {
    return Arrays.stream(components).map(Layout::signature).collect(joining(", ", "(", ")"));
  }
}
