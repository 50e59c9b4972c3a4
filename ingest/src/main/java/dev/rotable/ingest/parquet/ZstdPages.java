package dev.rotable.ingest.parquet;

import com.github.luben.zstd.Zstd;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.compression.CompressionCodecFactory.BytesInputDecompressor;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/** Unpacks Zstandard pages for Parquet's reader, whose own codecs would need a Hadoop runtime. */
final class ZstdPages implements CompressionCodecFactory, BytesInputDecompressor {
  @Override
  public BytesInputCompressor getCompressor(CompressionCodecName name) {
    throw new UnsupportedOperationException("Only for reading");
  }

  @Override
  public BytesInputDecompressor getDecompressor(CompressionCodecName name) {
    return this;
  }

  @Override
  public BytesInput decompress(BytesInput page, int size) throws IOException {
    return BytesInput.from(
        Zstd.decompress(page.toInputStream().readNBytes((int) page.size()), size));
  }

  @Override
  public void decompress(ByteBuffer page, int compressedSize, ByteBuffer out, int size) {
    byte[] compressed = new byte[compressedSize];
    page.get(compressed);
    out.put(Zstd.decompress(compressed, size));
  }

  @Override
  public void release() {}
}
