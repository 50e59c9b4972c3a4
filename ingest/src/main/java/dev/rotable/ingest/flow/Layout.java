package dev.rotable.ingest.flow;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;

/** How the values of one Java type are laid out in bytes. */
sealed interface Layout permits Scalar, RecordLayout, Layout.OfEnum, Layout.OfList, Layout.OfCases {
  void write(Object value, Bytes out);

  Object read(Bytes in);

  /** Differs between any two layouts that cannot read each other's bytes. */
  String signature();

  static Layout of(Type type) {
    if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
      return new OfList(of(list.getActualTypeArguments()[0]));
    }
    if (type instanceof Class<?> raw) {
      if (raw.isRecord()) {
        return new RecordLayout(raw);
      }
      if (raw.isEnum()) {
        return new OfEnum(List.of(raw.getEnumConstants()));
      }
      if (raw.isSealed()) {
        List<Class<?>> cases = List.of(raw.getPermittedSubclasses());
        return new OfCases(cases, cases.stream().map(Layout::of).toList());
      }
    }
    return Scalar.of(type);
  }

  record OfEnum(List<?> constants) implements Layout {
    @Override
    @SuppressWarnings("EnumOrdinal") // The signature lists the constants in their order.
    public void write(Object value, Bytes out) {
      out.writeNumber(((Enum<?>) value).ordinal());
    }

    @Override
    public Object read(Bytes in) {
      return constants.get((int) in.readNumber());
    }

    @Override
    public String signature() {
      return constants.toString();
    }
  }

  record OfList(Layout element) implements Layout {
    @Override
    public void write(Object value, Bytes out) {
      List<?> items = (List<?>) value;
      int size = items.size();
      out.writeNumber(size);
      for (int i = 0; i < size; i++) {
        element.write(items.get(i), out);
      }
    }

    @Override
    public Object read(Bytes in) {
      Object[] items = new Object[(int) in.readNumber()];
      for (int i = 0; i < items.length; i++) {
        items[i] = element.read(in);
      }
      return List.of(items);
    }

    @Override
    public String signature() {
      return "list of " + element.signature();
    }
  }

  /** A sealed type: which case it is, and then that case. */
  record OfCases(List<Class<?>> types, List<Layout> layouts) implements Layout {
    @Override
    public void write(Object value, Bytes out) {
      int index = 0;
      while (!types.get(index).isInstance(value)) {
        index++;
      }
      out.writeNumber(index);
      layouts.get(index).write(value, out);
    }

    @Override
    public Object read(Bytes in) {
      return layouts.get((int) in.readNumber()).read(in);
    }

    @Override
    public String signature() {
      return layouts.stream().map(Layout::signature).collect(joining(" or "));
    }
  }
}
