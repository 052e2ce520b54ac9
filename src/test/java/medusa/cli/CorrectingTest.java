package medusa.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import medusa.Saving;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The window Check and Correct, on a display of its own. */
class CorrectingTest {
  @TempDir Path home;

  @Test
  void eachKindOfCorrectionIsMadeAnalyzedAndReopened() throws Exception {
    List<Track> tracks = new ArrayList<>();
    for (int cell = 0; cell < 8; cell++) {
      double[] place = {
        10 + cell % 2 * 12, 10 + cell / 2 % 2 * 12 + 0.3 * cell, 10 + cell / 4 * 12
      };
      tracks.add(
          new Track(
              "" + cell,
              "",
              IntStream.range(0, 5)
                  .mapToObj(
                      frame -> new Spot(frame, place[0] + 0.2 * frame, place[1], place[2], "a"))
                  .toList()));
    }
    Path stack = home.resolve("stack.tif");
    Saving.stack(Tracks.of(tracks, "µm"), stack, Progress.NONE);
    Run.onDisplay(
            home,
            CorrectingUser.class,
            stack,
            "diameter=5 shuffles=0 report=false",
            home.resolve("out"))
        .assertSucceeded();
  }
}
