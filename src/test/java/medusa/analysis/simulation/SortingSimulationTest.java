package medusa.analysis.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import medusa.kinetic.Radius;
import medusa.persistence.Barcode;
import medusa.spacetime.Medusa;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SortingSimulationTest {
  @ParameterizedTest
  @CsvSource({
    "100, 20, 1, false",
    "100, 100, 2, false",
    "125, 30, -7, false",
    "200, 41, 3, false",
    "400, 20, 4, false",
    "1000, 30, 5, false",
    "100, 30, 1, true",
    "300, 60, 2, true"
  })
  void theOuterTypeEngulfsTheInner(int cells, int frames, long seed, boolean flat) {
    Tracks tracks = SortingSimulation.run(cells, frames, seed, flat, Progress.NONE);
    List<Spot> last = Tissues.frame(tracks, frames - 1);
    assertTrue(Tissues.engulfed(Tissues.frame(tracks, 0), flat) < 0.5);
    assertEquals(1, Tissues.engulfed(last, flat));
    assertEquals(1, Tissues.clusters(last.stream().filter(c -> c.type().equals("inner")).toList()));
    for (int frame = 0; frame < frames; frame++) {
      assertEquals(1, Tissues.clusters(Tissues.frame(tracks, frame)), "frame " + frame);
    }
    assertTrue(Tissues.linkable(tracks) > 0.98);
    for (Spot cell : last) {
      double nearest =
          last.stream()
              .filter(other -> other != cell)
              .mapToDouble(other -> Tissues.distance(cell, other))
              .min()
              .orElseThrow();
      assertTrue(nearest > 6 && nearest < 12, "nearest neighbor at " + nearest);
    }
  }

  @ParameterizedTest
  @CsvSource({"100, 1", "160, 1", "300, 2"})
  void theShellHasACavityThroughTheLastThirdOfTheMovie(int cells, long seed) {
    Tracks tracks = SortingSimulation.run(cells, 20, seed, false, Progress.NONE);
    Barcode cavities = Medusa.of(tracks, Radius.fixed(7)).barcode("outer").dimension(2);
    assertEquals(1, cavities.stream().filter(bar -> bar.birth() < 13 && bar.death() == 19).count());
  }

  @Test
  void equalAdhesionSortsNothing() {
    Tracks tracks = SortingSimulation.run(200, 2, 3, false, Adhesion.NONE, Progress.NONE);
    assertEquals(List.of("A", "B"), tracks.types());
    assertEquals(0.5, mixedShare(Tissues.frame(tracks, 1)), 0.05);
    assertEquals(1, Tissues.clusters(Tissues.frame(tracks, 1)));
  }

  /** Of the pairs of cells that are near each other, the share that are of two types. */
  private static double mixedShare(List<Spot> cells) {
    return cells.stream()
        .flatMapToInt(
            cell ->
                cells.stream()
                    .filter(other -> other != cell && Tissues.distance(cell, other) < 11)
                    .mapToInt(other -> cell.type().equals(other.type()) ? 0 : 1))
        .average()
        .orElseThrow();
  }

  @Test
  void theSeedDecidesTheMovie() {
    List<Track> movie = SortingSimulation.run(30, 3, 1, false, Progress.NONE).list();
    assertEquals(movie, SortingSimulation.run(30, 3, 1, false, Progress.NONE).list());
    assertNotEquals(movie, SortingSimulation.run(30, 3, 2, false, Progress.NONE).list());
  }

  @Test
  void cellsStartOnAGrid() {
    List<Spot> start = Tissues.frame(SortingSimulation.run(200, 1, 1, false, Progress.NONE), 0);
    assertEquals(200, new HashSet<>(start).size());
    for (Spot cell : start) {
      for (double coordinate : new double[] {cell.x(), cell.y(), cell.z()}) {
        assertEquals(0, (coordinate - 5) % 8);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1, false", "1, 3, true", "2, 2, false", "5, 2500, false", "40, 7, true"})
  void everyCellHasEveryFrameAtRoundPositiveCoordinates(int cells, int frames, boolean flat) {
    Tracks tracks = SortingSimulation.run(cells, frames, 1, flat, Progress.NONE);
    assertEquals(cells, tracks.list().size());
    assertEquals(Math.min(2, cells), tracks.types().size());
    for (Track track : tracks.list()) {
      assertEquals(frames, track.spots().size());
      assertEquals(frames - 1, track.last().frame());
      for (Spot spot : track.spots()) {
        assertTrue(spot.x() >= 5 && spot.y() >= 5 && (flat ? spot.z() == 0 : spot.z() >= 5));
        assertTrue(BigDecimal.valueOf(spot.x()).scale() <= 3);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "0; 10; Set cells",
        "2147483647; 2147483647; Set cells",
        "10; -1; Set frames",
        "10; 10001; Set frames",
        "20000; 101; 2,020,000 spots"
      })
  void sizesPastTheLimitsAreRefused(int cells, int frames, String remedy) {
    String message =
        assertThrows(
                BadInputException.class,
                () -> SortingSimulation.run(cells, frames, 1, false, Progress.NONE))
            .getMessage();
    assertTrue(message.contains(remedy), message);
  }

  @Test
  void reportsProgressAndStopsWhenCanceled() {
    List<Double> reported = new ArrayList<>();
    Progress untilHalf =
        new Progress() {
          @Override
          public void report(String stage, double fraction) {
            reported.add(fraction);
          }

          @Override
          public boolean isCanceled() {
            return reported.contains(0.5);
          }
        };
    assertThrows(
        CancellationException.class, () -> SortingSimulation.run(10, 2, 1, false, untilHalf));
    assertEquals(0.5, reported.get(reported.size() - 1));
  }

  @Test
  void eachNearPairIsFoundOnce() {
    double[] points = new Random(1).doubles(3 * 300, -40, 60).toArray();
    Set<List<Integer>> expected = new HashSet<>();
    for (int b = 0; b < 300; b++) {
      for (int a = 0; a < b; a++) {
        if (Tissues.distance(spot(points, a), spot(points, b)) < 17) {
          expected.add(List.of(a, b));
        }
      }
    }
    Set<List<Integer>> found = new HashSet<>();
    EarlierCells earlier = new EarlierCells(points, 300, 17);
    int[] cells = new int[300];
    for (int b = 0; b < 300; b++) {
      for (int a : Arrays.copyOf(cells, earlier.findNext(cells))) {
        assertTrue(found.add(List.of(a, b)));
      }
    }
    assertEquals(expected, found);
  }

  private static Spot spot(double[] points, int i) {
    return new Spot(0, points[3 * i], points[3 * i + 1], points[3 * i + 2], "");
  }
}
