package medusa.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import medusa.report.Axis.Tick;
import medusa.tracks.MovieTime;
import org.junit.jupiter.api.Test;

class AxisTest {
  @Test
  void ticksOfTimeAreRoundInTheUnitAndLieAtTheirFrames() {
    Axis axis = Axis.time(2, 30, MovieTime.of(8, "min").withOrigin(4));
    assertEquals("Time (min)", axis.label());
    assertEquals(
        List.of(
            new Tick(5.75, "50"),
            new Tick(12, "100"),
            new Tick(18.25, "150"),
            new Tick(24.5, "200")),
        axis.labeled("").ticks(5));
  }

  @Test
  void onlyRealTimesHaveTicksBetweenWholeNumbers() {
    assertEquals(List.of("0", "1"), texts(Axis.time(0, 1)));
    assertEquals("Time (frames)", Axis.time(0, 1).label());
    assertEquals(List.of("0", "0.1", "0.2"), texts(Axis.time(0, 1, MovieTime.of(0.25, "h"))));
  }

  private static List<String> texts(Axis axis) {
    return axis.ticks(4).stream().map(Tick::text).toList();
  }
}
