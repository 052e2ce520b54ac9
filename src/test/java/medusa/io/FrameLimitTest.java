package medusa.io;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
}
