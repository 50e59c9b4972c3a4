package dev.rotable.ingest.flow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.rotable.ingest.parquet.Micros;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** How the values of one Java type are laid out in bytes. */
interface Layout {
  void write(Object value, Bytes out);

  Object read(Bytes in);

  /** Differs between any two layouts that cannot read each other's bytes. */
  String signature();

  @SuppressWarnings("EnumOrdinal") // The signature lists the constants in their order.
  static Layout of(Type type) {
    if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
      return list(of(list.getActualTypeArguments()[0]));
    }
    Class<?> raw = type instanceof Class<?> c ? c : Object.class;
    if (raw.isRecord()) {
      return new RecordLayout(raw);
    }
    if (raw.isEnum()) {
      Object[] constants = raw.getEnumConstants();
      return number(
          Arrays.toString(constants), v -> ((Enum<?>) v).ordinal(), n -> constants[(int) n]);
    }
    return raw.isSealed() ? union(List.of(raw.getPermittedSubclasses())) : plain(raw, type);
  }

  private static Layout plain(Class<?> raw, Type type) {
    return switch (raw.getSimpleName()) {
      case "String" ->
          new Of("text", (v, out) -> out.writeArray(((String) v).getBytes(UTF_8)), Bytes::readText);
      case "byte[]" -> new Of("bytes", (v, out) -> out.writeArray((byte[]) v), Bytes::readArray);
      case "int", "Integer" -> number("int", v -> (Integer) v, n -> (int) n);
      case "long", "Long" -> number("long", v -> (Long) v, n -> n);
      case "boolean", "Boolean" -> number("boolean", v -> (Boolean) v ? 1 : 0, n -> n == 1);
      // Reversed, the trailing zeros of a round number cost nothing.
      case "double", "Double" ->
          number(
              "double",
              v -> Long.reverse(Double.doubleToLongBits((Double) v)),
              n -> Double.longBitsToDouble(Long.reverse(n)));
      case "LocalDate" -> number("date", v -> ((LocalDate) v).toEpochDay(), LocalDate::ofEpochDay);
      case "LocalDateTime" ->
          number("time", v -> Micros.of((LocalDateTime) v), Micros::toLocalDateTime);
      default -> throw new IllegalArgumentException("A row cannot hold a " + type.getTypeName());
    };
  }

  private static Layout number(
      String name, ToLongFunction<Object> toLong, java.util.function.LongFunction<Object> back) {
    return new Of(
        name,
        (value, out) -> out.writeNumber(toLong.applyAsLong(value)),
        in -> back.apply(in.readNumber()));
  }

  private static Layout list(Layout element) {
    return new Of(
        "list of " + element.signature(),
        (value, out) -> {
          List<?> items = (List<?>) value;
          out.writeNumber(items.size());
          items.forEach(item -> element.write(item, out));
        },
        in -> {
          Object[] items = new Object[(int) in.readNumber()];
          Arrays.setAll(items, unused -> element.read(in));
          return List.of(items);
        });
  }

  private static Layout union(List<Class<?>> types) {
    List<Layout> layouts = types.stream().map(Layout::of).toList();
    return new Of(
        layouts.stream().map(Layout::signature).collect(joining(" or ")),
        (value, out) -> {
          int index = 0;
          while (!types.get(index).isInstance(value)) {
            index++;
          }
          out.writeNumber(index);
          layouts.get(index).write(value, out);
        },
        in -> layouts.get((int) in.readNumber()).read(in));
  }

  /** A layout made of two functions. */
  record Of(String signature, BiConsumer<Object, Bytes> writer, Function<Bytes, Object> reader)
      implements Layout {
    @Override
    public void write(Object value, Bytes out) {
      writer.accept(value, out);
    }

    @Override
    public Object read(Bytes in) {
      return reader.apply(in);
    }
  }
}
