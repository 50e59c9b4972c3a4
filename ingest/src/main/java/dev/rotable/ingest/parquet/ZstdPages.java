package dev.rotable.ingest.parquet;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.compression.CompressionCodecFactory.BytesInputCompressor;
import org.apache.parquet.compression.CompressionCodecFactory.BytesInputDecompressor;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/** Zstandard for Parquet pages. Parquet's own codecs would need a Hadoop runtime. */
final class ZstdPages
    implements CompressionCodecFactory, BytesInputCompressor, BytesInputDecompressor {
  private static final int FASTEST = 1;

  @Override
  public BytesInputCompressor getCompressor(CompressionCodecName name) {
    return this;
  }

  @Override
  public BytesInputDecompressor getDecompressor(CompressionCodecName name) {
    return this;
  }

  @Override
  public CompressionCodecName getCodecName() {
    return CompressionCodecName.ZSTD;
  }

  @Override
  public BytesInput compress(BytesInput page) throws IOException {
    return BytesInput.from(Zstd.compress(array(page), FASTEST));
  }

  @Override
  public BytesInput decompress(BytesInput page, int size) throws IOException {
    return BytesInput.from(Zstd.decompress(array(page), size));
  }

  @Override
  public void decompress(ByteBuffer page, int compressedSize, ByteBuffer out, int size) {
    byte[] compressed = new byte[compressedSize];
    page.get(compressed);
    out.put(Zstd.decompress(compressed, size));
  }

  @Override
  public void release() {}

  private static byte[] array(BytesInput page) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream((int) page.size());
    page.writeAllTo(bytes);
    return bytes.toByteArray();
  }
}
