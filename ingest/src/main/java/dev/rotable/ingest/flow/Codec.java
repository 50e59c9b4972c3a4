package dev.rotable.ingest.flow;

import java.io.Serializable;
import java.util.List;

/**
 * Turns rows into bytes and back. Equal rows give equal bytes.
 *
 * <p>Flink's own record serializer would take a row apart at each hop of a shuffle and of the sort
 * behind it, and knows neither sealed nor package-private types. With this, a row is packed once
 * and travels as an array.
 */
final class Codec<T> implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final ClassValue<Codec<?>> CODECS =
      new ClassValue<>() {
        @Override
        protected Codec<?> computeValue(Class<?> type) {
          return new Codec<>(type);
        }
      };

  private final Class<T> type;
  private final transient Layout layout;

  private Codec(Class<T> type) {
    this.type = type;
    this.layout = Layout.of(type);
  }

  @SuppressWarnings("unchecked") // Each codec is kept under its own type.
  static <T> Codec<T> of(Class<T> type) {
    return (Codec<T>) CODECS.get(type);
  }

  Class<T> type() {
    return type;
  }

  String signature() {
    return layout.signature();
  }

  void write(T row, Bytes out) {
    layout.write(row, out);
  }

  byte[] encode(T row) {
    Bytes out = new Bytes(new byte[256]);
    write(row, out);
    return out.written();
  }

  T read(Bytes in) {
    return type.cast(layout.read(in));
  }

  T decode(byte[] bytes) {
    return read(new Bytes(bytes));
  }

  byte[] encodeAll(List<T> rows) {
    Bytes out = new Bytes(new byte[256]);
    new Layout.OfList(layout).write(rows, out);
    return out.written();
  }

  List<T> decodeAll(byte[] bytes) {
    return ((List<?>) new Layout.OfList(layout).read(new Bytes(bytes)))
        .stream().map(type::cast).toList();
  }

  private Object readResolve() {
    return of(type);
  }
}
