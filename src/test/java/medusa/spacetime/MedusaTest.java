package medusa.spacetime;

import static medusa.persistence.Ends.CLOSED_CLOSED;
import static medusa.persistence.Ends.CLOSED_OPEN;
import static medusa.persistence.Ends.OPEN_CLOSED;
import static medusa.persistence.Ends.OPEN_OPEN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import medusa.Movies;
import medusa.kinetic.Radius;
import medusa.persistence.Bar;
import medusa.persistence.Barcode;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Movies whose bars are known in closed form. */
class MedusaTest {
  private static final Radius SEVEN = Radius.fixed(7);

  @ParameterizedTest
  @ValueSource(doubles = {1e-90, 1e-6, 1, 1e9, 1e90})
  void twoCellsMeetAndPartTwiceInAnyUnit(double unit) {
    double[] gaps = {24, 4, 24, 4, 24};
    Tracks tracks =
        Movies.of(2, 5, (cell, frame) -> new double[] {cell * gaps[frame] * unit, 0, 0});
    assertBars(
        Medusa.of(tracks, Radius.fixed(7 * unit)).barcode(),
        new Bar(0, 0, 0.5, CLOSED_OPEN),
        new Bar(0, 0, 4, CLOSED_CLOSED),
        new Bar(0, 1.5, 2.5, OPEN_OPEN),
        new Bar(0, 3.5, 4, OPEN_CLOSED));
  }

  @Test
  void aShrinkingOctahedronClosesItsTunnelsAndThenFillsItsCavity() {
    // At distance d from the center, edges have radius d / sqrt(2) and faces d sqrt(2 / 3).
    Medusa medusa = Medusa.of(Movies.of(6, 2, (cell, f) -> octahedron(cell, 12 - 10 * f)), SEVEN);
    double edges = (12 - 7 * Math.sqrt(2)) / 10;
    double faces = (12 - 7 * Math.sqrt(1.5)) / 10;
    List<Bar> bars = new ArrayList<>();
    IntStream.range(0, 5).forEach(i -> bars.add(new Bar(0, 0, edges, CLOSED_OPEN)));
    bars.add(new Bar(0, 0, 1, CLOSED_CLOSED));
    IntStream.range(0, 7).forEach(i -> bars.add(new Bar(1, edges, faces, CLOSED_OPEN)));
    bars.add(new Bar(2, faces, 0.5, CLOSED_OPEN));
    assertBars(medusa.barcode(), bars.toArray(Bar[]::new));
  }

  @Test
  void aCellOfAnotherTypeTakesUpRoom() {
    List<Track> tracks = new ArrayList<>();
    for (int cell = 0; cell < 6; cell++) {
      double[] place = octahedron(cell, 6);
      tracks.add(
          track("s" + cell, "", Movies.spot(0, place, "shell"), Movies.spot(9, place, "shell")));
    }
    tracks.add(track("c", "", new Spot(3, 0, 0, 0, "core"), new Spot(5, 0, 0, 0, "core")));
    Medusa medusa = Medusa.of(Tracks.of(tracks), SEVEN);
    assertBars(medusa.barcode(), new Bar(0, 0, 9, CLOSED_CLOSED));
    assertBars(medusa.barcode("core"), new Bar(0, 3, 5, CLOSED_CLOSED));
    assertBars(medusa.barcode("shell").dimension(2), new Bar(2, 3, 5, OPEN_OPEN));
  }

  @Test
  void daughtersStartWhereTheirMotherEnds() {
    Tracks tracks =
        Tracks.of(
            List.of(
                track("m", "", at(10, 0, "a"), at(11, 0, "a")),
                track("left", "m", at(13, -14, "a"), at(14, -14, "b")),
                track("right", "m", at(13, 14, "a"), at(14, 14, "a"))));
    Medusa medusa = Medusa.of(tracks, SEVEN);
    assertBars(
        medusa.barcode(), new Bar(0, 10, 14, CLOSED_CLOSED), new Bar(0, 12, 14, OPEN_CLOSED));
    assertBars(medusa.barcode("b"), new Bar(0, 13, 14, CLOSED_CLOSED));
    assertEquals(List.of(new Snapshot.Cell("m", "a", 0, 0, 0)), medusa.snapshot(11).cells());
    assertEquals(
        List.of(
            new Snapshot.Cell("left", "a", -3.5, 0, 0), new Snapshot.Cell("right", "a", 3.5, 0, 0)),
        medusa.snapshot(11.5).cells());
  }

  @Test
  void aCellCrossesMissedFramesInAStraightLine() {
    Tracks tracks =
        Tracks.of(
            List.of(
                track("still", "", at(0, 0, ""), at(1, 0, ""), at(3, 0, ""), at(4, 0, "")),
                track("missed", "", at(0, 0, ""), at(4, 28, ""))));
    assertBars(
        Medusa.of(tracks, SEVEN).barcode(),
        new Bar(0, 0, 4, CLOSED_CLOSED),
        new Bar(0, 2, 4, OPEN_CLOSED));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void ballsThatJustTouchAreInContact(int frames) {
    Medusa medusa = Medusa.of(Movies.of(64, frames, (c, f) -> Movies.grid(c, 4)), Radius.fixed(5));
    assertEquals(2 * 3 * 48, medusa.snapshot(0).simplices(1).length);
    assertEquals(3 * 48 - 63, medusa.homology().betti(1, frames - 1));
    assertEquals(0, medusa.events().flips() + medusa.events().radiusEvents());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1e-12, 1e6, 1e300})
  void extremeRadiiGiveLoneCellsOrOneSolid(double radius) {
    Medusa medusa = Medusa.of(Movies.WANDERING.make(new Random(3)), Radius.fixed(radius));
    Bar[] bars = new Bar[radius < 1 ? 24 : 1];
    Arrays.fill(bars, new Bar(0, 0, 3, CLOSED_CLOSED));
    assertBars(medusa.barcode(), bars);
  }

  @Test
  void theRadiusFollowsAShrinkingGrid() {
    Tracks tracks =
        Movies.of(
            27, 2, (c, f) -> Arrays.stream(Movies.grid(c, 3)).map(x -> x / (1 + 3 * f)).toArray());
    Medusa medusa = Medusa.of(tracks, Radius.followingSpacing());
    assertEquals(8, medusa.radius(0));
    assertEquals(2, medusa.radius(1));
    assertEquals(5, medusa.radius(0.5));
    // The shape stays the same: each cube is a cavity throughout.
    Bar[] cubes = new Bar[8];
    Arrays.fill(cubes, new Bar(2, 0, 1, CLOSED_CLOSED));
    assertBars(medusa.barcode().dimension(2), cubes);
  }

  @Test
  void loneSpotsStayOutOfAMovie() {
    Track lone = track("lone", "", at(1, 5, ""));
    Track moving = track("moving", "", at(0, 0, ""), at(2, 0, ""));
    assertEquals(
        Set.of(Set.of("moving")),
        Textbook.simplices(Medusa.of(Tracks.of(List.of(lone, moving)), SEVEN).snapshot(1)));
    assertEquals(
        Set.of(Set.of("lone")),
        Textbook.simplices(Medusa.of(Tracks.of(List.of(lone)), SEVEN).snapshot(1)));
  }

  @Test
  void badRequestsNameTheirCause() {
    Tracks tracks = Movies.WANDERING.make(new Random(1));
    Medusa medusa = Medusa.of(tracks, SEVEN);
    assertRefused("from 0 to 3", () -> medusa.snapshot(3.5));
    assertRefused("from 0 to 3", () -> medusa.snapshot(Double.NaN));
    assertRefused("[a, b]", () -> medusa.barcode("c"));
    assertRefused("no spots", () -> Medusa.of(Tracks.of(List.of()), SEVEN));
    assertRefused("1 or more", () -> Medusa.of(tracks, SEVEN, 0, Progress.NONE));
    assertRefused(
        "1e100", () -> Medusa.of(Movies.of(1, 1, (c, f) -> new double[] {0, 1e101, 0}), SEVEN));
    for (double radius : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertRefused("positive number", () -> Radius.fixed(radius));
    }
  }

  @Test
  void gapsCountTowardTheSizeLimit() {
    List<Track> tracks = new ArrayList<>();
    tracks.add(
        new Track("clock", "", IntStream.range(0, 5000).mapToObj(f -> at(f, 0, "")).toList()));
    IntStream.range(0, 4000)
        .forEach(i -> tracks.add(track("" + i, "", at(0, i, ""), at(4999, i, ""))));
    assertRefused("20,005,000 centers", () -> Medusa.of(Tracks.of(tracks), SEVEN));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Following the cells", "Finding the barcodes"})
  void everyStageCanBeCanceled(String stage) {
    Tracks tracks = Movies.wandering(new Random(1), 200, 3, 0);
    Progress progress =
        new Progress() {
          private volatile boolean reached;

          @Override
          public void report(String current, double fraction) {
            reached |= current.equals(stage);
          }

          @Override
          public boolean isCanceled() {
            return reached;
          }
        };
    assertThrows(CancellationException.class, () -> Medusa.of(tracks, SEVEN, 2, progress));
  }

  private static void assertRefused(String cause, Runnable request) {
    String message = assertThrows(BadInputException.class, request::run).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static void assertBars(Barcode barcode, Bar... expected) {
    Bars.assertSame(List.of(expected), barcode, 1e-7);
  }

  private static double[] octahedron(int corner, double distance) {
    double[] place = new double[3];
    place[corner % 3] = corner < 3 ? distance : -distance;
    return place;
  }

  private static Spot at(int frame, double x, String type) {
    return new Spot(frame, x, 0, 0, type);
  }

  private static Track track(String name, String parent, Spot... spots) {
    return new Track(name, parent, List.of(spots));
  }
}
