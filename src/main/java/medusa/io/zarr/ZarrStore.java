package medusa.io.zarr;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import medusa.io.reading.ReadLog;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** The files of a Zarr hierarchy, by their keys, which are paths with forward slashes. */
@Internal
public abstract class ZarrStore implements AutoCloseable {
  /** The files by which a folder is a group or an array. */
  static final List<String> MARKS =
      List.of("zarr.json", ".zgroup", ".zarray", ".zattrs", ".zmetadata");

  ZarrStore() {}

  /** Whether the path is a Zarr folder or zip file, or the metadata of such a folder. */
  public static boolean isAt(Path path) {
    try {
      if (Files.isDirectory(path)) {
        return isNode(path) || isNamed(path) && holdsNode(path);
      }
      return Files.isRegularFile(path) && (isMark(path) || ZippedStore.isZip(path));
    } catch (IOException | UncheckedIOException | BadInputException unreadable) {
      return false; // The reader that follows names the cause.
    }
  }

  static boolean isMark(Path file) {
    return MARKS.contains(String.valueOf(file.getFileName()));
  }

  static boolean isNode(Path folder) {
    return MARKS.stream().map(folder::resolve).anyMatch(Files::isRegularFile);
  }

  private static boolean isNamed(Path folder) {
    return folder.toAbsolutePath().normalize().toString().matches("(?is).*\\.(zarr|geff)");
  }

  /** Some writers mark only the group that they were asked for, and not the folder around it. */
  private static boolean holdsNode(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.anyMatch(ZarrStore::isNode);
    }
  }

  static BadInputException damaged(ReadLog log, String key, String cause) {
    return log.error(
        "its file %s is cut off or damaged (%s). Copy or save the Zarr data again.",
        quote(key), cause);
  }

  /** As {@link ReadLog#quote}, but a long key keeps its end, which tells more. */
  static String quote(String key) {
    return ReadLog.quote(key.length() > 40 ? "..." + key.substring(key.length() - 37) : key);
  }

  /** Empty if there is no such file. */
  abstract Optional<StoredBytes> find(String key) throws IOException;

  /** The names of the folders below a prefix, which is empty or ends in a slash. */
  abstract List<String> folders(String prefix) throws IOException;

  @Override
  public abstract void close() throws IOException;
}
