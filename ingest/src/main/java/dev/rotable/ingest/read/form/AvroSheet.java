package dev.rotable.ingest.read.form;

import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;
import org.apache.avro.AvroRuntimeException;
import org.apache.avro.Schema;
import org.apache.avro.file.DataFileConstants;
import org.apache.avro.file.DataFileStream;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.jspecify.annotations.Nullable;

/** An Avro object container file of records, in any schema. */
record AvroSheet(Content content) implements Sheet {

  /**
   * Walks the file's blocks without decoding them. Avro's own reader allocates whatever size a
   * block claims, and takes a file that is cut short for one that has ended.
   */
  static AvroSheet verified(Content content) throws IOException {
    try (Bytes bytes = content.open()) {
      BinaryDecoder in = DecoderFactory.get().binaryDecoder(bytes, null);
      in.skipFixed(DataFileConstants.MAGIC.length);
      for (long entries = in.readMapStart(); entries > 0; entries = in.mapNext()) {
        for (long i = 0; i < 2 * entries; i++) {
          skipBlock(in);
        }
      }
      byte[] marker = sync(in);
      while (!in.isEnd()) {
        in.readLong();
        skipBlock(in);
        if (!Arrays.equals(marker, sync(in))) {
          throw damaged("a block does not end where it should");
        }
      }
    } catch (AvroRuntimeException | UnsupportedOperationException e) {
      throw damaged(e.getMessage());
    }
    return new AvroSheet(content);
  }

  private static void skipBlock(BinaryDecoder in) throws IOException {
    long size = in.readLong();
    if (size < 0 || size > Limits.AVRO_BLOCK_BYTES) {
      throw new FormException(
          "an Avro block is larger than the limit of " + Limits.mebibytes(Limits.AVRO_BLOCK_BYTES));
    }
    in.skipFixed((int) size);
  }

  private static byte[] sync(BinaryDecoder in) throws IOException {
    byte[] marker = new byte[DataFileConstants.SYNC_SIZE];
    in.readFixed(marker);
    return marker;
  }

  private static FormException damaged(@Nullable String detail) {
    return new FormException("the Avro file cannot be read (" + detail + ")");
  }

  @Override
  public Rows open() throws IOException {
    Bytes bytes = content.open();
    try {
      var records = new DataFileStream<>(bytes, new GenericDatumReader<GenericRecord>());
      if (records.getSchema().getType() != Schema.Type.RECORD) {
        throw damaged("it holds values that are not records");
      }
      return new Records(records);
    } catch (IOException | RuntimeException e) {
      bytes.close();
      throw e instanceof IOException io ? io : damaged(e.getMessage());
    }
  }

  @Override
  public String member() {
    return content.member();
  }

  @Override
  public String description() {
    return "Avro";
  }

  @Override
  public boolean isSelfNaming() {
    return true;
  }

  private static final class Records implements Rows {

    private final DataFileStream<GenericRecord> records;
    private long number;

    Records(DataFileStream<GenericRecord> records) {
      this.records = records;
    }

    @Override
    public @Nullable RawRow next() throws IOException {
      try {
        return records.hasNext() ? AvroRow.of(++number, records.next(null)) : null;
      } catch (RuntimeException | EOFException e) {
        throw damaged(e.getMessage());
      } catch (NoClassDefFoundError e) {
        throw damaged("its codec is not one of deflate, snappy, zstandard and bzip2");
      } catch (OutOfMemoryError | StackOverflowError e) {
        // Avro unpacks a whole block, and sizes a value by the length that the value claims.
        throw damaged("a block or record does not fit in memory");
      }
    }

    @Override
    public void close() throws IOException {
      records.close();
    }
  }
}
