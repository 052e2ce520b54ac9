package medusa.io;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import medusa.io.reading.FrameCensus;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrameLimitTest {
  private static final int MOST = Tracks.MOST_PER_FRAME;
  private static final ReadOptions WHOLE = ReadOptions.DEFAULTS.asWholeFrames();

  @TempDir Path folder;

  /** The reader would refuse the last row for another cause, had it come so far. */
  private void assertRefusedOnTheWay(String name, String head, String row) throws IOException {
    Path file = Files.writeString(folder.resolve(name), head + row.repeat(MOST + 1) + "broken\n");
    String message =
        assertThrows(BadInputException.class, () -> TrackFiles.load(file, WHOLE, Progress.NONE))
            .getMessage();
    assertTrue(message.contains("limit of 2,000,000 cells. Crop it"), message);
  }

  @Test
  void aFrameThatIsTooLargeIsRefusedWhileItIsRead() throws IOException {
    assertRefusedOnTheWay("spots.csv", "x,y\n", "1,2\n");
    assertRefusedOnTheWay("spots.xyz", (MOST + 2) + "\n\n", "C 1 2 3\n");
  }

  private static FrameCensus twoFullFrames(ReadOptions options) {
    FrameCensus census = new FrameCensus(options, new ReadLog("spots.csv", "line"));
    for (int spot = 0; spot < 2 * MOST; spot++) {
      census.add(spot % 2);
    }
    return census;
  }

  @Test
  void framesAreCountedApartAndOnlyIfTheyAreAnalyzedWhole() {
    FrameCensus whole = twoFullFrames(WHOLE);
    assertThrows(BadInputException.class, () -> whole.add(0));
    assertDoesNotThrow(() -> twoFullFrames(ReadOptions.DEFAULTS).add(0));
    assertDoesNotThrow(
        () -> twoFullFrames(new ReadOptions(null, "", "", "well").asWholeFrames()).add(0));
  }

  private Path gzipped(String text) throws IOException {
    Path file = folder.resolve("spots.csv.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return file;
  }

  /** A row that was kept would be refused for its coordinate. */
  @Test
  void aTableThatIsLargeForTheHeapIsOnlyCounted() throws IOException {
    Path file = gzipped("x,y\n" + "1,2\n".repeat(5000) + "1,broken\n" + "1,2\n".repeat(MOST));
    String message =
        assertThrows(
                BadInputException.class,
                () -> FormatDispatcher.read(file, WHOLE, 600_000, Progress.NONE))
            .getMessage();
    assertTrue(message.contains("limit of 2,000,000 cells. Crop it"), message);
  }

  @Test
  void aTableThatWasCountedIsThenReadWhole() throws IOException {
    Path file = gzipped("track,frame,x,y\na,0,1,2\na,1,2,3\nb,0,5,5\nb,1,6,7\n");
    Tracks counted = FormatDispatcher.read(file, WHOLE, 600, Progress.NONE).tracks();
    assertEquals(4, counted.spotCount());
    assertEquals(TrackFiles.read(file).list(), counted.list());
  }
}
