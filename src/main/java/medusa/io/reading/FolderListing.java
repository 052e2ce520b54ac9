package medusa.io.reading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import medusa.work.Internal;

/** The files of a folder, and those that a file in it names. */
@Internal
public final class FolderListing {
  private FolderListing() {}

  /** The ordinary files in the order of their names, without those that systems leave behind. */
  public static List<Path> files(Path folder, ReadLog log) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> all = entries.limit(Archive.MOST_ENTRIES + 1).toList();
      if (all.size() > Archive.MOST_ENTRIES) {
        throw log.error(
            "the folder holds more than the limit of %,d files. Name the folder of one movie.",
            Archive.MOST_ENTRIES);
      }
      return all.stream()
          .filter(file -> !Archive.isClutter(nameOf(file)) && Files.isRegularFile(file))
          .sorted()
          .toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  public static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }

  public static Path folderOf(Path file) {
    return file.getParent() == null ? Path.of(".") : file.getParent();
  }

  /** The file that another names. It must be there, and no link may lead out of the folder. */
  public static Path named(Path by, String name, ReadLog log) throws IOException {
    Path file;
    try {
      file = by.resolveSibling(name);
    } catch (InvalidPathException e) {
      throw log.error("it names %s, which is no file's name. Correct it.", ReadLog.quote(name));
    }
    Path folder = folderOf(by).toAbsolutePath().normalize();
    boolean inside = file.toAbsolutePath().normalize().startsWith(folder);
    if (inside && !Files.isRegularFile(file)) {
      throw log.error("it names %s, which is missing. Put it beside it.", ReadLog.quote(name));
    }
    if (!inside || !file.toRealPath().startsWith(folderOf(by).toRealPath())) {
      throw log.error(
          "it names %s, which leads out of its folder and is not read. Put the file itself there.",
          ReadLog.quote(name));
    }
    return file;
  }
}
