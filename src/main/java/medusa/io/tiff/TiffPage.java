package medusa.io.tiff;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_COMPRESSION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_FILL_ORDER;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_LENGTH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_WIDTH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PLANAR_CONFIGURATION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PREDICTOR;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_ROWS_PER_STRIP;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SAMPLE_FORMAT;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_STRIP_BYTE_COUNTS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_STRIP_OFFSETS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_BYTE_COUNTS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_LENGTH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_OFFSETS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_WIDTH;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.DataFormatException;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.work.Internal;

/** One page of a TIFF: where its chunks, which are strips or tiles, lie and how they are read. */
@Internal
public final class TiffPage {
  private static final int TAG_IMAGE_DEPTH = 32997;

  /** Neither LZW nor deflate compresses by this ratio, so a page that claims more is damaged. */
  private static final long BEST_COMPRESSION = 4096;

  private static final Map<Integer, String> NOT_READ =
      Map.of(50000, "Zstandard", 34925, "LZMA", 34712, "JPEG 2000", 50001, "WebP");

  public final int width;
  public final int height;
  public final int samples;
  public final TiffSamples encoding;
  public final TiffCompression compression;

  private final boolean lowestBitFirst;
  private final int chunkWidth;
  private final int chunkHeight;
  private final long[] offsets;
  private final long[] lengths;

  public TiffPage(TiffDirectory tags, TiffInput input, ReadLog log) throws IOException {
    width = tags.number(TAG_IMAGE_WIDTH, 0);
    height = tags.number(TAG_IMAGE_LENGTH, 0);
    samples = tags.number(TAG_SAMPLES_PER_PIXEL, 1);
    compression = compression(tags.number(TAG_COMPRESSION, 1), log);
    encoding = encoding(tags, input, log);
    lowestBitFirst = tags.number(TAG_FILL_ORDER, 1) == 2;
    boolean tiled = tags.count(TAG_TILE_WIDTH) > 0;
    chunkWidth = tags.number(TAG_TILE_WIDTH, width);
    long[] rows = tags.numbers(tiled ? TAG_TILE_LENGTH : TAG_ROWS_PER_STRIP);
    int most = tiled ? Integer.MAX_VALUE : height;
    chunkHeight = rows.length == 0 || rows[0] <= 0 ? height : (int) Math.min(rows[0], most);
    boolean tileTags = tags.count(TAG_TILE_OFFSETS) > 0;
    offsets = tags.numbers(tileTags ? TAG_TILE_OFFSETS : TAG_STRIP_OFFSETS);
    lengths = tags.numbers(tileTags ? TAG_TILE_BYTE_COUNTS : TAG_STRIP_BYTE_COUNTS);
    checkSize(input, log);
    checkChunks(input);
  }

  private static TiffCompression compression(int tagValue, ReadLog log) {
    return TiffCompression.of(tagValue)
        .orElseThrow(
            () ->
                log.error(
                    "this TIFF's compression (%s) is none that Medusa reads. Save it with deflate"
                        + " (zlib), with LZW or uncompressed.",
                    NOT_READ.getOrDefault(tagValue, "number " + tagValue)));
  }

  private TiffSamples encoding(TiffDirectory tags, TiffInput input, ReadLog log)
      throws IOException {
    boolean predicts = compression == TiffCompression.LZW || compression == TiffCompression.DEFLATE;
    TiffSamples stated =
        new TiffSamples(
            tags.number(TAG_BITS_PER_SAMPLE, 1),
            tags.number(TAG_SAMPLE_FORMAT, TiffSamples.UNSIGNED),
            tags.number(TAG_PLANAR_CONFIGURATION, 1) == 2 ? 1 : samples,
            predicts ? tags.number(TAG_PREDICTOR, 1) : 1,
            input.order());
    if (!stated.isKnown()
        || Arrays.stream(tags.numbers(TAG_BITS_PER_SAMPLE)).anyMatch(bits -> bits != stated.bits())
        || tags.number(TAG_IMAGE_DEPTH, 1) != 1) {
      throw log.error(
          "this TIFF holds its pixels in a way that Medusa does not read, such as complex numbers"
              + " or tiles in 3D. Save it as an ordinary stack of 8, 16 or 32 bits.");
    }
    return stated;
  }

  private void checkSize(TiffInput input, ReadLog log) {
    if (width == 0 || height == 0 || samples == 0 || samples > 0xFFFF || chunkWidth == 0) {
      throw input.damaged();
    }
    int wide = Math.max(width, chunkWidth);
    int high = Math.max(height, chunkHeight);
    if (encoding.bits() / 8.0 * samples * wide * high > BEST_COMPRESSION * input.length()) {
      throw input.damaged();
    }
    int bits = Math.max(encoding.bits(), encoding.type().bits);
    InputLimits.checkPageSize(wide, high, bits / 8.0 * samples, log);
  }

  private void checkChunks(TiffInput input) {
    boolean plain = compression == TiffCompression.NONE;
    if (offsets.length != (long) chunksPerPlane() * (samples / encoding.interleaved())
        || !plain && lengths.length != offsets.length) {
      throw input.damaged();
    }
    for (int chunk = 0; chunk < offsets.length; chunk++) {
      if (!isBlank(chunk)) {
        input.checkWithin(offsets[chunk], plain ? unpackedBytes(chunk) : lengths[chunk]);
        if (offsets[chunk] == 0 || !plain && lengths[chunk] > InputLimits.PAGE_BYTES) {
          throw input.damaged();
        }
      }
    }
  }

  /** A sparse file leaves out the chunks that hold only zeros. */
  private boolean isBlank(int chunk) {
    return offsets[chunk] == 0 && chunk < lengths.length && lengths[chunk] == 0;
  }

  private int chunksAcross() {
    return (width - 1) / chunkWidth + 1;
  }

  private int chunksPerPlane() {
    return chunksAcross() * ((height - 1) / chunkHeight + 1);
  }

  private int top(int chunk) {
    return chunk % chunksPerPlane() / chunksAcross() * chunkHeight;
  }

  private int rows(int chunk) {
    return Math.min(chunkHeight, height - top(chunk));
  }

  private int unpackedBytes(int chunk) {
    return (int) encoding.rowBytes(chunkWidth) * rows(chunk);
  }

  public boolean isLike(TiffPage other) {
    return width == other.width
        && height == other.height
        && samples == other.samples
        && encoding.type() == other.encoding.type();
  }

  /** The distance between pages that follow this one's pixels without directories of their own. */
  public long bytes() {
    return encoding.rowBytes(width) * height * (samples / encoding.interleaved());
  }

  /** Whether the file can hold so many pages in a row, starting with this one. */
  public boolean canRepeat(int pages, TiffInput input) {
    return compression == TiffCompression.NONE
        && chunkWidth == width
        && offsets[0] + pages * bytes() <= input.length();
  }

  /**
   * The plane of each sample. The shift is added to every offset, to read a page that has no
   * directory of its own.
   */
  public Object[] read(TiffInput input, long shift) throws IOException {
    Object[] planes = new Object[samples];
    Arrays.setAll(planes, sample -> encoding.type().newPlane(width * height));
    int rowBytes = (int) encoding.rowBytes(chunkWidth);
    ByteBuffer data = ByteBuffer.allocate(rowBytes * chunkHeight).order(encoding.order());
    for (int chunk = 0; chunk < offsets.length; chunk++) {
      unpack(input, chunk, shift, data.array());
      int left = chunk % chunksAcross() * chunkWidth;
      int pixels = Math.min(chunkWidth, width - left);
      int first = chunk / chunksPerPlane();
      int to = top(chunk) * width + left;
      for (int row = 0, rows = rows(chunk); row < rows; row++, to += width) {
        encoding.undoPredictor(data, row * rowBytes, rowBytes);
        for (int sample = 0; sample < encoding.interleaved(); sample++) {
          encoding.copy(data, row * rowBytes, sample, planes[first + sample], to, pixels);
        }
      }
    }
    return planes;
  }

  private void unpack(TiffInput input, int chunk, long shift, byte[] target) throws IOException {
    if (isBlank(chunk)) {
      Arrays.fill(target, (byte) 0);
      return;
    }
    boolean plain = compression == TiffCompression.NONE;
    byte[] packed = plain ? target : new byte[(int) lengths[chunk]];
    input.read(offsets[chunk] + shift, packed, plain ? unpackedBytes(chunk) : packed.length);
    for (int i = 0; lowestBitFirst && i < packed.length; i++) {
      // Reversing the int moves the byte's reversed bits to the top.
      packed[i] = (byte) (Integer.reverse(packed[i]) >> 24);
    }
    try {
      if (!plain && compression.unpack(packed, target) < unpackedBytes(chunk)) {
        throw input.damaged();
      }
    } catch (DataFormatException e) {
      throw input.damaged();
    }
  }
}
