package medusa.io.reading;

import static medusa.io.reading.ReadLog.quote;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * A zip archive, bounded in its entries and in the bytes that are unpacked from it. Damage is a
 * {@code BadInputException}, also from its streams, which verify their checksums at their end.
 *
 * <pre>{@code
 * try (Archive archive = Archive.open(file, log);
 *     InputStream in = archive.read("xl/workbook.xml")) { ... }
 * }</pre>
 */
@Internal
public final class Archive implements AutoCloseable {
  public static final int MOST_ENTRIES = 100_000;
  static final long MOST_BYTES = 4_000_000_000L;

  /**
   * An archive may unpack to this many bytes, or to {@link #LARGEST_RATIO} times its size if that
   * is more. Real tracks compress far less.
   */
  private static final long ALWAYS_ALLOWED = 500_000_000;

  private static final long LARGEST_RATIO = 200;

  private final ZipFile zip;
  private final long limit;
  private final ReadLog log;
  private final Map<String, ZipEntry> entries = new TreeMap<>();
  private long unpacked;

  private Archive(ZipFile zip, long limit, ReadLog log) {
    this.zip = zip;
    this.limit = limit;
    this.log = log;
  }

  public static Archive open(Path file, ReadLog log) throws IOException {
    long limit = limit(Files.size(file));
    Archive archive = new Archive(openUnlisted(file, log), limit, log);
    try {
      archive.list();
      return archive;
    } catch (RuntimeException e) {
      archive.close();
      throw e instanceof IllegalArgumentException ? damaged(log, "a name is unreadable") : e;
    }
  }

  /** For a reader that takes entries again and again, and bounds each by itself. */
  public static ZipFile openUnlisted(Path file, ReadLog log) throws IOException {
    try {
      return InputFiles.openZip(file);
    } catch (ZipException | EOFException e) {
      throw damaged(log, e.getMessage());
    }
  }

  /** With forward slashes, and none at its start. */
  public static String pathOf(ZipEntry entry) {
    return entry.getName().replace('\\', '/').replaceFirst("^\\.?/", "");
  }

  private void list() {
    if (zip.size() > MOST_ENTRIES) {
      throw log.error(
          "the archive holds more than the limit of %,d files. Pack only the tracks.",
          MOST_ENTRIES);
    }
    for (ZipEntry entry : zip.stream().toList()) {
      String name = pathOf(entry);
      boolean listed = !name.endsWith("/") && !isClutter(name);
      if (listed && entries.put(name, entry) != null) {
        throw damaged(log, "it holds " + quote(name) + " twice");
      }
    }
  }

  /** Whether a file is one that macOS or Windows leaves in folders and archives. */
  public static boolean isClutter(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    return name.startsWith(".") || name.equals("Thumbs.db") || path.startsWith("__MACOSX/");
  }

  /** The paths of the files in it, in order, with forward slashes. */
  public List<String> names() {
    return List.copyOf(entries.keySet());
  }

  public boolean has(String name) {
    return entries.containsKey(name);
  }

  /** The unpacked size in bytes, beyond which the entry's stream does not go. */
  public long size(String name) {
    return entry(name).getSize();
  }

  /** Refuses at once if reading all of these would pass the limit. */
  public void checkSize(Collection<String> names) {
    long left = limit - unpacked;
    for (String name : names) {
      if (size(name) < 0 || size(name) > left) {
        throw tooLarge(limit, log);
      }
      left -= size(name);
    }
  }

  public InputStream read(String name) throws IOException {
    checkSize(List.of(name));
    unpacked += size(name);
    return new CheckedEntry(name, zip.getInputStream(entry(name)));
  }

  private ZipEntry entry(String name) {
    if (!has(name)) {
      throw damaged(log, quote(name) + " is missing");
    }
    return entries.get(name);
  }

  /** The most bytes that a file of this size may unpack to. */
  static long limit(long packed) {
    return Math.max(ALWAYS_ALLOWED, LARGEST_RATIO * Math.min(packed, MOST_BYTES / LARGEST_RATIO));
  }

  static BadInputException tooLarge(long limit, ReadLog log) {
    return log.error(
        "it unpacks to more than the limit of %,d bytes. If you trust it, unpack it yourself and"
            + " name what it holds.",
        limit);
  }

  static BadInputException damaged(ReadLog log, String cause) {
    return log.error(
        "the archive is cut off, damaged or encrypted (%s). Copy or save it again.",
        cause == null ? "it ends early" : cause);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /**
   * Checks an entry against the size and the checksum that the archive states, which ZipFile does
   * not.
   */
  private final class CheckedEntry extends InputStream {
    private final String name;
    private final InputStream in;
    private final CRC32 sum = new CRC32();
    private long left;

    CheckedEntry(String name, InputStream in) {
      this.name = name;
      this.in = in;
      left = size(name);
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int read;
      try {
        read = in.read(bytes, offset, length);
      } catch (ZipException | EOFException e) {
        throw damaged(log, e.getMessage());
      }
      if (read > 0) {
        sum.update(bytes, offset, read);
        left -= read;
      }
      if (left < 0 || left > 0 && read < 0) {
        throw damaged(log, quote(name) + " is not of its stated size");
      }
      if (left == 0 && sum.getValue() != entry(name).getCrc()) {
        throw damaged(log, quote(name) + " fails its checksum");
      }
      return read;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
