package medusa.io;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadOptions;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** The base of the readers' tests: loads a file of given content, and checks what is said of it. */
public abstract class Tables {
  @TempDir public Path folder;

  public Path save(byte[] content) {
    return saveAs("cells.csv", content);
  }

  public Path saveAs(String name, String text) {
    return saveAs(name, text.getBytes(StandardCharsets.UTF_8));
  }

  public Path saveAs(String name, byte[] content) {
    try {
      // Some file systems wait for the disk when a file is overwritten.
      Files.deleteIfExists(folder.resolve(name));
      return Files.write(folder.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Imported load(byte[] content) {
    return TrackFiles.load(save(content), ReadOptions.DEFAULTS, Progress.NONE);
  }

  public Imported load(String text) {
    return load(text, ReadOptions.DEFAULTS);
  }

  public Imported load(String text, ReadOptions options) {
    return TrackFiles.load(save(text.getBytes(StandardCharsets.UTF_8)), options, Progress.NONE);
  }

  public static Imported importFile(Path file) {
    return TrackFiles.load(file, ReadOptions.DEFAULTS, Progress.NONE);
  }

  public static ReadOptions columns(String choices) {
    return new ReadOptions(null, "", choices, "");
  }

  /** Like "1>2 2>3": the x of both spots of each link, which the tests use as the spots' names. */
  public static String linksByX(Imported imported) {
    List<String> links = new ArrayList<>();
    for (Track track : imported.tracks().list()) {
      Spot before = imported.tracks().motherOf(track).map(Track::last).orElse(null);
      for (Spot spot : track.spots()) {
        if (before != null) {
          links.add(Math.round(before.x()) + ">" + Math.round(spot.x()));
        }
        before = spot;
      }
    }
    return links.stream().sorted().collect(Collectors.joining(" "));
  }

  /** A table in which a space ends a line. */
  public static String table(String rows) {
    return rows.replace(' ', '\n') + "\n";
  }

  /** Like "a:0,1 b<a:2": each track with its parent and its frames. */
  public static String lineage(Imported imported) {
    return imported.tracks().list().stream().map(Tables::brief).collect(Collectors.joining(" "));
  }

  private static String brief(Track track) {
    return track.name()
        + (track.parent().isEmpty() ? ":" : "<" + track.parent() + ":")
        + track.spots().stream().map(spot -> "" + spot.frame()).collect(Collectors.joining(","));
  }

  public static void assertRefused(Executable reading, String... parts) {
    assertSays(List.of(assertThrows(BadInputException.class, reading).getMessage()), parts);
  }
}
