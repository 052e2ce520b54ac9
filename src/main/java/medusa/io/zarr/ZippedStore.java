package medusa.io.zarr;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import medusa.io.reading.Archive;
import medusa.io.reading.InputFiles;
import medusa.io.reading.ReadLog;

/** A Zarr hierarchy in a zip file. Nothing is unpacked but the chunks that are asked for. */
final class ZippedStore extends ZarrStore {
  private static final int MOST_ENTRIES = 5_000_000;

  private final ZipFile zip;
  private final ReadLog log;
  private final NavigableMap<String, ZipEntry> entries = new TreeMap<>();

  ZippedStore(Path file, ReadLog log) throws IOException {
    this.log = log;
    zip = Archive.openUnlisted(file, log);
    try {
      if (zip.size() > MOST_ENTRIES) {
        throw log.error("it holds more than the limit of %,d files. Unpack it.", MOST_ENTRIES);
      }
      // Python appends a file again when it changes, so the last of a name counts.
      zip.stream().forEach(entry -> entries.put(Archive.pathOf(entry), entry));
      entries.keySet().removeIf(key -> key.endsWith("/") || key.startsWith("__MACOSX/"));
    } catch (RuntimeException e) {
      zip.close();
      throw e instanceof IllegalArgumentException ? log.error("a name in it is unreadable.") : e;
    }
  }

  static boolean isZip(Path file) throws IOException {
    return InputFiles.signature(file, 4).equals("PK\3\4")
        && InputFiles.peek(
            () -> {
              try (ZippedStore store = new ZippedStore(file, new ReadLog("", "line"))) {
                return store.entries.keySet().stream()
                    .anyMatch(key -> MARKS.contains(key.substring(key.lastIndexOf('/') + 1)));
              }
            });
  }

  @Override
  Optional<StoredBytes> find(String key) throws IOException {
    ZipEntry entry = entries.get(key);
    if (entry == null) {
      return Optional.empty();
    }
    if (entry.getSize() < 0
        || entry.getMethod() != ZipEntry.STORED && entry.getSize() > StoredBytes.limit()) {
      throw log.error("its file %s is too large to be read from a zip. Unpack it.", quote(key));
    }
    // A part of a deflated entry can only be reached through all that precedes it.
    return Optional.of(
        entry.getMethod() == ZipEntry.STORED
            ? new StoredBytes(entry.getSize(), (offset, length) -> read(key, offset, length))
            : StoredBytes.of(read(key, 0, (int) entry.getSize())));
  }

  private byte[] read(String key, long offset, int length) throws IOException {
    ZipEntry entry = entries.get(key);
    try (InputStream in = zip.getInputStream(entry)) {
      in.skipNBytes(offset);
      byte[] bytes = in.readNBytes(length);
      if (length == entry.getSize()) {
        CRC32 sum = new CRC32();
        sum.update(bytes);
        if (sum.getValue() != entry.getCrc()) {
          throw damaged(log, key, "it fails its checksum");
        }
      }
      return bytes;
    } catch (ZipException | EOFException e) {
      throw damaged(log, key, "it cannot be unpacked");
    }
  }

  @Override
  List<String> folders(String prefix) {
    List<String> names = new ArrayList<>();
    String key = entries.ceilingKey(prefix);
    while (key != null && key.startsWith(prefix)) {
      int slash = key.indexOf('/', prefix.length());
      if (slash < 0) {
        key = entries.higherKey(key);
      } else {
        names.add(key.substring(prefix.length(), slash));
        key = entries.ceilingKey(key.substring(0, slash) + (char) ('/' + 1));
      }
    }
    return names;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
