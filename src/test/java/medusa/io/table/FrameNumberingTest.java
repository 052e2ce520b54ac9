package medusa.io.table;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import medusa.io.Tables;
import medusa.io.reading.Imported;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times in place of frames. */
class FrameNumberingTest extends Tables {
  private static String oneTrack(String heading, String times) {
    return Stream.of(times.split(" "))
        .map(time -> "1,0,0," + time + "\n")
        .collect(Collectors.joining("", "track,x,y," + heading + "\n", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time (min)  | 0 5 10 20                  | 0,1,2,4      | every 5 min, with 0 min as frame 0, and 1 frame without |
          time_min    | 5 10 15                    | 1,2,3        | with 5 min as frame 1 |
          Time [s]    | 37 67 97                   | 0,1,2        | with 37 s as frame 0  |
          t (h)       | -1 -0.5 0                  | -2,-1,0      | every 0.5 h           |
          t           | 0 2.5 5 12.5               | 0,1,2,5      | every 2.5,            |
          minutes     | 0 0.33 0.67 1 1.67         | 0,1,2,3,5    | became frames         |
          minutes     | 0 2 5 8 10 12 18           | 0,1,2,3,4,5,7 | became frames        |
          hours       | 0 0.2 0.3 0.5 0.7 0.8 1 1.2 | 0,1,2,3,4,5,6,7 | became frames     |
          time (s)    | 0.1 30.4 59.8 120.3 149.6  | 0,1,2,4,5    | became frames         |
          time (s)    | 0 10 20 30 1033 1043       | 0,1,2,3,103,104 | became frames      |
          timestamp   | 1700000000 1700000060 1700000180 | 0,1,3  | every 60,             |
          time        | 0:00:00 0:01:30 0:03:00    | 0,1,2        | every 90 s,           |
          time        | 0 5 10                     | 0,1,2        | every 5,              | frame:time
          time        | 0min 2.5min 7.5min         | 0,1,3        | every 2.5 min         |
          t           | 0 5 10                     | 0,5,10       | 3 frames              | time:t
          time        | 1 2 4                      | 1,2,4        | 3 frames              |
          frame       | 0 5 10                     | 0,5,10       | 3 frames              |
          time (frames) | 0 5 10                   | 0,5,10       | 3 frames              |
          time (min)  | 0 1 2.5 7 7.4 11           | 0,1,2,3,4,5  | 6 frames              | not evenly spaced
          """)
  void timesBecomeFrames(String heading, String times, String frames, String note, String warning) {
    Imported imported = load(oneTrack(heading, times));
    assertEquals("1:" + frames, lineage(imported));
    assertSays(imported.understood(), note);
    if (warning == null) {
      assertEquals(List.of(), imported.warnings());
    } else {
      assertSays(imported.warnings(), warning);
    }
  }

  @Test
  void theUserSaysWhichItIs() {
    assertEquals("1:0,5,10", lineage(load(oneTrack("time (min)", "0 5 10"), columns("frame:4"))));
    assertEquals("1:0,1,2", lineage(load(oneTrack("age", "0 5 10"), columns("time:age"))));
    assertRefused(() -> load(oneTrack("frame", "0 2.5")), "line 3", "\"2.5\"", "time:frame");
    assertRefused(() -> load(oneTrack("time", "30min 1h")), "line 3", "one unit");
    assertRefused(() -> load(oneTrack("time", "-1e308 1e308")), "too large");
  }

  /** The clock jitters from frame to frame, or from spot to spot, and its times are rounded. */
  @ParameterizedTest
  @CsvSource({"0, 0, true", "0.1, 0, true", "0.03, 0.05, true", "0.1, 0, false", "0, 0.05, false"})
  void noisyTimesGiveTheTracksOfTheCleanTable(double byFrame, double bySpot, boolean tracked) {
    Random random = new Random(7);
    for (int round = 0; round < 60; round++) {
      double interval = Math.exp(6 * random.nextDouble() - 1);
      String header = (tracked ? "track" : "size") + ",x,y,";
      StringBuilder clean = new StringBuilder(header + "frame\n");
      StringBuilder timed = new StringBuilder(header + "time (min)\n");
      int first = random.nextInt(2);
      int last = 10 + random.nextInt(30);
      for (int frame = first; frame <= last; frame += random.nextInt(8) == 0 ? 2 : 1) {
        double time = frame + byFrame * random.nextDouble(-1, 1);
        for (int cell = 0; cell < 5; cell++) {
          String place = cell + "," + 10 * cell + "," + random.nextInt(3) + ",";
          double own = interval * (time + bySpot * random.nextDouble(-1, 1));
          clean.append(place + frame + "\n");
          timed.append(place + String.format(Locale.ROOT, "%.2f\n", own));
        }
      }
      assertEquals(
          load(clean.toString()).tracks().list(),
          load(timed.toString()).tracks().list(),
          "round " + round + ", every " + interval);
    }
  }
}
