package medusa.results.stack;

import ij.io.TiffDecoder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Corrects the pixel size in a TIFF that ImageJ has just written. ImageJ keeps six decimals of the
 * pixels per unit, which would turn pixels of 300 nm into 300.03.
 */
final class TiffResolution {
  /** The range of a fraction of two 31-bit numbers, in round figures. */
  private static final double LARGEST = 2e9;

  private static final int FIRST_DIRECTORY = 8;
  private static final int ENTRY_BYTES = 12;
  private static final int HEAD_BYTES = 512;

  private TiffResolution() {}

  /** Whether a TIFF can state this size. */
  static boolean fits(double size) {
    return size >= 1 / LARGEST && size <= LARGEST;
  }

  /** All pages share the first one's two fractions. */
  static void set(Path file, double width, double height) throws IOException {
    try (FileChannel tiff =
        FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      ByteBuffer head = ByteBuffer.allocate(HEAD_BYTES);
      tiff.read(head, 0);
      head.order(head.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      for (int entry = 0; entry < head.getShort(FIRST_DIRECTORY); entry++) {
        int at = FIRST_DIRECTORY + Short.BYTES + entry * ENTRY_BYTES;
        int tag = head.getShort(at);
        if (tag == TiffDecoder.X_RESOLUTION || tag == TiffDecoder.Y_RESOLUTION) {
          ByteBuffer value = ByteBuffer.allocate(2 * Integer.BYTES).order(head.order());
          value.asIntBuffer().put(inverse(tag == TiffDecoder.X_RESOLUTION ? width : height));
          tiff.write(value, head.getInt(at + ENTRY_BYTES - Integer.BYTES));
        }
      }
    }
  }

  /** The numerator and denominator of 1 / size, by its continued fraction. */
  private static int[] inverse(double size) {
    double[] before = {1, 0};
    double[] best = {0, 1};
    for (double rest = size; ; rest = 1 / (rest - Math.floor(rest))) {
      double whole = Math.floor(rest);
      double[] next = {whole * best[0] + before[0], whole * best[1] + before[1]};
      if (!(Math.max(next[0], next[1]) <= Integer.MAX_VALUE)) {
        return new int[] {(int) best[0], (int) best[1]};
      }
      before = best;
      best = next;
    }
  }
}
