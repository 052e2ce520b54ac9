package medusa.io.reading;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import medusa.work.Internal;
import medusa.work.files.FilesRead;

/**
 * The only place where readers open files. It notes each in {@link FilesRead}, so that no output of
 * the run replaces it.
 *
 * <p>A reader that searches a folder tries each candidate within {@link #peek}, and calls {@link
 * #note} on the one that it uses. The others may be the output of an earlier run, which this run
 * must be free to replace.
 */
@Internal
public final class InputFiles {
  /** Reads something from files. */
  public interface Reading<T> {
    T read() throws IOException;
  }

  private InputFiles() {}

  public static InputStream open(Path file) throws IOException {
    return Files.newInputStream(note(file));
  }

  public static byte[] readAllBytes(Path file) throws IOException {
    return Files.readAllBytes(note(file));
  }

  public static RandomAccessFile openRandomAccess(Path file) throws IOException {
    return new RandomAccessFile(note(file).toFile(), "r");
  }

  static ZipFile openZip(Path file) throws IOException {
    // Names that are not marked as UTF-8 may be in any code page, and this one takes all bytes.
    return new ZipFile(note(file).toFile(), StandardCharsets.ISO_8859_1);
  }

  /** The first bytes, one in each character. They only tell the format, so nothing is noted. */
  public static String signature(Path file, int length) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
    }
  }

  /** Runs the reading without noting the files that it opens. */
  public static <T> T peek(Reading<T> reading) throws IOException {
    try {
      return FilesRead.peek(
          () -> {
            try {
              return reading.read();
            } catch (IOException e) {
              throw new FailedReading(e);
            }
          });
    } catch (FailedReading e) {
      throw e.getCause();
    }
  }

  /** Notes that the file's content goes into the result, and gives the same path. */
  public static Path note(Path file) {
    // Once a scratch file is deleted, the system may give its identity to a file of the output.
    return ScratchFile.isScratch(file) ? file : FilesRead.note(file);
  }

  /**
   * Carries an IOException out of a lambda. As a class of its own, it is not confused with one that
   * a reader threw unchecked.
   */
  private static final class FailedReading extends UncheckedIOException {
    private static final long serialVersionUID = 1L;

    FailedReading(IOException cause) {
      super(cause);
    }
  }
}
