package medusa.io;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import medusa.tracks.Track;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** The base of the readers' tests: loads a file of given content, and checks what is said of it. */
abstract class Tables {
  @TempDir Path folder;

  Path save(byte[] content) {
    try {
      // Some file systems wait for the disk when a file is overwritten.
      Files.deleteIfExists(folder.resolve("cells.csv"));
      return Files.write(folder.resolve("cells.csv"), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Imported load(byte[] content) {
    return TrackFiles.load(save(content), ReadOptions.DEFAULTS, Progress.NONE);
  }

  Imported load(String text) {
    return load(text, ReadOptions.DEFAULTS);
  }

  Imported load(String text, ReadOptions options) {
    return TrackFiles.load(save(text.getBytes(StandardCharsets.UTF_8)), options, Progress.NONE);
  }

  /** A table in which a space ends a line. */
  static String table(String rows) {
    return rows.replace(' ', '\n') + "\n";
  }

  /** Like "a:0,1 b<a:2": each track with its parent and its frames. */
  static String lineage(Imported imported) {
    return imported.tracks().list().stream().map(Tables::brief).collect(Collectors.joining(" "));
  }

  private static String brief(Track track) {
    return track.name()
        + (track.parent().isEmpty() ? ":" : "<" + track.parent() + ":")
        + track.spots().stream().map(spot -> "" + spot.frame()).collect(Collectors.joining(","));
  }

  static void assertSays(List<String> sentences, String... parts) {
    assertTrue(
        sentences.stream().anyMatch(said -> List.of(parts).stream().allMatch(said::contains)),
        () -> List.of(parts) + " not in " + sentences);
  }

  static void assertRefused(Executable reading, String... parts) {
    assertSays(List.of(assertThrows(BadInputException.class, reading).getMessage()), parts);
  }
}
