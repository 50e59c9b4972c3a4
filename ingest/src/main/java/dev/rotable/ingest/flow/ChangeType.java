package dev.rotable.ingest.flow;

import org.apache.flink.api.common.serialization.SerializerConfig;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeutils.TypeSerializer;

/** Flink's description of a stream of changes. */
public final class ChangeType<T> extends TypeInformation<Change<T>> {
  private static final long serialVersionUID = 1L;

  private final Codec<T> codec;

  private ChangeType(Codec<T> codec) {
    this.codec = codec;
  }

  static <T> ChangeType<T> of(Codec<T> codec) {
    return new ChangeType<>(codec);
  }

  public static <T> ChangeType<T> forRows(Class<T> type) {
    return of(Codec.of(type));
  }

  @Override
  public TypeSerializer<Change<T>> createSerializer(SerializerConfig config) {
    return new ChangeSerializer<>(codec);
  }

  @Override
  @SuppressWarnings("unchecked") // There is one class for changes of any row.
  public Class<Change<T>> getTypeClass() {
    return (Class<Change<T>>) (Class<?>) Change.class;
  }

  @Override
  public boolean isBasicType() {
    return false;
  }

  @Override
  public boolean isTupleType() {
    return false;
  }

  @Override
  public boolean isKeyType() {
    return false;
  }

  @Override
  public int getArity() {
    return 1;
  }

  @Override
  public int getTotalFields() {
    return 1;
  }

  @Override
  public boolean canEqual(Object other) {
    return other instanceof ChangeType;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ChangeType<?> that && codec.type() == that.codec.type();
  }

  @Override
  public int hashCode() {
    return codec.type().getName().hashCode();
  }

  @Override
  public String toString() {
    return "Change<" + codec.type().getSimpleName() + ">";
  }
}
