package medusa.io.image;

import ij.ImagePlus;
import ij.VirtualStack;
import ij.io.FileInfo;
import ij.io.ImageReader;
import ij.io.RandomAccessStream;
import ij.io.TiffDecoder;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import medusa.io.FileErrors;
import medusa.io.ReadLog;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * A TIFF file as a virtual stack, decoded by ImageJ. ImageJ's own virtual stack would open dialogs,
 * and would give blank or fewer planes for a file that is cut off.
 */
@Internal
public final class TiffStack extends VirtualStack {
  /** Neither LZW nor deflate reaches this, so a larger plane is a damaged number. */
  private static final long BEST_COMPRESSION = 4096;

  private final Path file;
  private final FileInfo[] pages;
  private final ReadLog log;

  private TiffStack(Path file, FileInfo[] pages, ReadLog log) {
    super(pages[0].width, pages[0].height);
    this.file = file;
    this.pages = pages;
    this.log = log;
  }

  public static ImagePlus open(Path file, ReadLog log) throws IOException {
    checkDirectories(file, log);
    FileInfo[] pages;
    try {
      Path absolute = file.toAbsolutePath();
      pages =
          new TiffDecoder(absolute.getParent().toString(), absolute.getFileName().toString())
              .getTiffInfo();
    } catch (IOException e) {
      throw log.error(
          "ImageJ's own reader cannot open this TIFF (%s). Open it in Fiji with Bio-Formats and"
              + " save it as TIFF.",
          String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    } catch (RuntimeException e) {
      throw damaged(log);
    }
    if (pages == null) {
      throw damaged(log);
    }
    long length = Files.size(file);
    for (FileInfo page : pages) {
      checkPage(page, pages[0], length, log);
    }
    ImagePlus image = new ImagePlus(pages[0].fileName, new TiffStack(file, pages, log));
    TiffLayout.apply(pages[0], image, log);
    return image;
  }

  /** ImageJ follows a loop of pages for ever, and takes a broken chain for a whole one. */
  private static void checkDirectories(Path file, ReadLog log) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      ByteOrder order = in.read() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
      Set<Long> seen = new HashSet<>();
      long next = Integer.toUnsignedLong(bytesAt(in, 4, 4, log).order(order).getInt());
      while (next != 0) {
        int entries = Short.toUnsignedInt(bytesAt(in, next, 2, log).order(order).getShort());
        if (entries == 0 || !seen.add(next)) {
          throw damaged(log);
        }
        ByteBuffer directory = bytesAt(in, next + 2, 12 * entries + 4, log).order(order);
        for (int entry = 0; entry < entries; entry++) {
          if (Integer.toUnsignedLong(directory.getInt(12 * entry + 4)) > in.length()) {
            throw damaged(log);
          }
        }
        next = Integer.toUnsignedLong(directory.getInt(12 * entries));
      }
    }
  }

  private static ByteBuffer bytesAt(RandomAccessFile in, long offset, int count, ReadLog log)
      throws IOException {
    if (offset + count > in.length()) {
      throw damaged(log);
    }
    byte[] bytes = new byte[count];
    in.seek(offset);
    in.readFully(bytes);
    return ByteBuffer.wrap(bytes);
  }

  private static void checkPage(FileInfo page, FileInfo first, long length, ReadLog log) {
    if (page.width != first.width
        || page.height != first.height
        || page.fileType != first.fileType) {
      throw log.error(
          "the pages of this TIFF differ in size or type. Save the labels as one stack.");
    }
    if (page.samplesPerPixel > 1 || page.fileType == FileInfo.BITMAP) {
      throw log.error(
          "this is no label image: it is %s. Save the labels as a gray image of 8, 16 or 32 bits,"
              + " with one number for each cell.",
          page.samplesPerPixel > 1 ? "in RGB color" : "black and white");
    }
    if (page.width <= 0
        || page.height <= 0
        || page.stripOffsets == null
        || planeBytes(page) > Integer.MAX_VALUE
        || planeBytes(page) > BEST_COMPRESSION * length
        || endOfPixels(page) > length) {
      throw damaged(log);
    }
  }

  private static long endOfPixels(FileInfo page) {
    if (page.compression == FileInfo.COMPRESSION_NONE) {
      return page.getOffset() + page.nImages * planeBytes(page);
    }
    if (page.stripLengths == null || page.stripLengths.length != page.stripOffsets.length) {
      return Long.MAX_VALUE;
    }
    long end = 0;
    for (int i = 0; i < page.stripOffsets.length; i++) {
      long start = Integer.toUnsignedLong(page.stripOffsets[i]);
      end = Math.max(end, start + Integer.toUnsignedLong(page.stripLengths[i]));
    }
    return end;
  }

  private static long planeBytes(FileInfo page) {
    return (long) page.width * page.height * page.getBytesPerPixel();
  }

  static BadInputException damaged(ReadLog log) {
    return log.error("this TIFF file is cut off or damaged. Copy or save it again.");
  }

  @Override
  public int getSize() {
    return pages.length == 1 ? pages[0].nImages : pages.length;
  }

  @Override
  public int size() {
    return getSize();
  }

  @Override
  public String getSliceLabel(int n) {
    return null;
  }

  @Override
  public ImageProcessor getProcessor(int n) {
    Object pixels = getPixels(n);
    if (pixels instanceof byte[] bytes) {
      return new ByteProcessor(getWidth(), getHeight(), bytes);
    }
    if (pixels instanceof short[] shorts) {
      return new ShortProcessor(getWidth(), getHeight(), shorts, null);
    }
    if (pixels instanceof float[] floats) {
      return new FloatProcessor(getWidth(), getHeight(), floats);
    }
    return new ColorProcessor(getWidth(), getHeight(), (int[]) pixels);
  }

  @Override
  public Object getPixels(int n) {
    FileInfo page = (FileInfo) pages[pages.length == 1 ? 0 : n - 1].clone();
    long offset = page.getOffset();
    if (pages.length == 1 && page.nImages > 1) {
      offset += (n - 1) * planeBytes(page);
      page.stripOffsets = null;
    }
    page.nImages = 1;
    // ImageJ would read its way to the offset, where a seek is immediate.
    page.offset = 0;
    page.longOffset = 0;
    Object pixels;
    try (var in = new RandomAccessStream(new RandomAccessFile(file.toFile(), "r"))) {
      in.seek(offset);
      pixels = new StrictReader(page).readPixels(in);
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    } catch (RuntimeException e) {
      throw damaged(log);
    }
    if (pixels == null) {
      throw damaged(log);
    }
    return pixels;
  }

  /** ImageJ's inflater waits for ever on a stream that ends early, and only logs other damage. */
  private static final class StrictReader extends ImageReader {
    private final int most;

    StrictReader(FileInfo page) {
      super(page);
      most = (int) planeBytes(page);
    }

    @Override
    public byte[] zipUncompress(byte[] input) {
      try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(input))) {
        byte[] strip = in.readNBytes(most);
        in.read(); // Reaches the checksum.
        return strip;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
