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
    access = new RecordAccess(type);
    components =
        Arrays.stream(type.getRecordComponents())
            .map(component -> Layout.of(component.getGenericType()))
            .toArray(Layout[]::new);
  }

  @Override
  public void write(Object value, Bytes out) {
    for (int i = 0; i < components.length; i++) {
      Object component = access.component(value, i);
      out.writeNumber(component == null ? 0 : 1);
      if (component != null) {
        components[i].write(component, out);
      }
    }
  }

  @Override
  public Object read(Bytes in) {
    @Nullable Object[] values = new Object[components.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = in.readNumber() == 0 ? null : components[i].read(in);
    }
    return access.create(values);
  }

  @Override
  public String signature() {
    return Arrays.stream(components).map(Layout::signature).collect(joining(", ", "(", ")"));
  }
}
