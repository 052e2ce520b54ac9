package medusa.io.image;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import medusa.io.reading.InputFiles;
import medusa.io.reading.ReadLog;
import medusa.work.files.FileErrors;

/**
 * One movie among those that a file, a set of files or a folder holds, such as a stage position.
 *
 * @param name may be the empty string
 * @param files those that hold its planes
 * @param describing those that hold its metadata, and perhaps the planes of other series
 * @param whole whether its metadata calls it a movie, so that no other file continues it
 */
record ImageSeries(
    String name, List<Path> files, List<Path> describing, boolean whole, Opener opener) {
  /** Reads an image's header. */
  interface Opener {
    /** With {@code inFolder}, other files may hold the rest of the image that it describes. */
    StoredImage open(boolean inFolder, ReadLog log) throws IOException;
  }

  /** A file that stands for itself. */
  static ImageSeries of(Path file, Opener opener) {
    return new ImageSeries("", List.of(file), List.of(), false, opener);
  }

  StoredImage open(boolean inFolder, ReadLog log) {
    try {
      describing.forEach(InputFiles::note);
      return opener.open(inFolder, log);
    } catch (IOException e) {
      throw FileErrors.cannotRead(files.get(0), e);
    }
  }

  /** A log whose errors name this file. */
  static ReadLog logOf(Path file) {
    return new ReadLog(file.toString(), "line");
  }

  /** The readable files of such names in this file's folder, in natural order. */
  static List<Path> siblings(Path file, String names) throws IOException {
    Pattern wanted = Pattern.compile(names);
    Path folder = file.toAbsolutePath().getParent();
    if (!Files.isReadable(folder)) {
      return List.of(file);
    }
    try (Stream<Path> all = Files.list(folder)) {
      return all.map(entry -> entry.getFileName().toString())
          .filter(name -> !name.startsWith(".") && wanted.matcher(name).matches())
          .map(file::resolveSibling)
          .filter(entry -> Files.isRegularFile(entry) && Files.isReadable(entry))
          .map(NumberedName::of)
          .sorted()
          .map(NumberedName::file)
          .toList();
    }
  }

  /** Whether a file that metadata names lies in the folder of the user's file, or below it. */
  static boolean liesBeside(Path file, Path named) throws IOException {
    Path real = file.toRealPath();
    return real.startsWith(named.toAbsolutePath().getParent().toRealPath())
        || real.startsWith(named.toRealPath().getParent());
  }
}
