package dev.rotable.ingest.flow;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSchemaCompatibility;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.apache.flink.types.StringValue;
import org.apache.flink.util.InstantiationUtil;
import org.jspecify.annotations.Nullable;

/** Moves changes as key, weight and bytes, without unpacking their rows. */
public final class ChangeSerializer<T> extends TypeSerializer<Change<T>> {
  private static final long serialVersionUID = 1L;

  private final Codec<T> codec;

  ChangeSerializer(Codec<T> codec) {
    this.codec = codec;
  }

  @Override
  public void serialize(Change<T> change, DataOutputView out) throws IOException {
    byte[] bytes = change.bytes();
    out.writeLong(change.key());
    out.writeInt(change.mark());
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  @Override
  public Change<T> deserialize(DataInputView in) throws IOException {
    long key = in.readLong();
    int weight = in.readInt();
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return Change.packed(codec, bytes, weight, key);
  }

  @Override
  public Change<T> deserialize(Change<T> reuse, DataInputView in) throws IOException {
    return deserialize(in);
  }

  @Override
  public void copy(DataInputView in, DataOutputView out) throws IOException {
    out.write(in, Long.BYTES + Integer.BYTES);
    int length = in.readInt();
    out.writeInt(length);
    out.write(in, length);
  }

  @Override
  public Change<T> copy(Change<T> change) {
    return change;
  }

  @Override
  public Change<T> copy(Change<T> change, Change<T> reuse) {
    return change;
  }

  @Override
  public boolean isImmutableType() {
    return true;
  }

  @Override
  public TypeSerializer<Change<T>> duplicate() {
    return this;
  }

  @Override
  public Change<T> createInstance() {
    return Change.endOfGroup(codec);
  }

  @Override
  public int getLength() {
    return -1;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ChangeSerializer<?> that && codec.type() == that.codec.type();
  }

  @Override
  public int hashCode() {
    return codec.type().getName().hashCode();
  }

  @Override
  public TypeSerializerSnapshot<Change<T>> snapshotConfiguration() {
    Snapshot<T> snapshot = new Snapshot<>();
    snapshot.type = codec.type();
    snapshot.signature = codec.signature();
    return snapshot;
  }

  /** Lets saved state be restored for as long as its rows keep their layout. */
  public static final class Snapshot<T> implements TypeSerializerSnapshot<Change<T>> {
    private @Nullable Class<T> type;
    private String signature = "";

    @Override
    public int getCurrentVersion() {
      return 1;
    }

    @Override
    public void writeSnapshot(DataOutputView out) throws IOException {
      out.writeUTF(requireNonNull(type).getName());
      StringValue.writeString(signature, out);
    }

    @Override
    public void readSnapshot(int version, DataInputView in, ClassLoader loader) throws IOException {
      type = InstantiationUtil.resolveClassByName(in, loader);
      signature = StringValue.readString(in);
    }

    @Override
    public TypeSerializer<Change<T>> restoreSerializer() {
      return new ChangeSerializer<>(Codec.of(requireNonNull(type)));
    }

    @Override
    public TypeSerializerSchemaCompatibility<Change<T>> resolveSchemaCompatibility(
        TypeSerializerSnapshot<Change<T>> saved) {
      return saved instanceof Snapshot<T> old && old.signature.equals(signature)
          ? TypeSerializerSchemaCompatibility.compatibleAsIs()
          : TypeSerializerSchemaCompatibility.incompatible();
    }
  }
}
