package medusa.analysis.tissue;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import medusa.Movies;
import medusa.PackedTissues;
import medusa.PackedTissues.Cell;
import medusa.Sizes;
import medusa.kinetic.Radius;
import medusa.persistence.Homology;
import medusa.spacetime.Medusa;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The default model on tissues whose holes and clusters are known, with their sizes and from their
 * centers alone.
 */
class TissueFitTest {
  private final Random random = new Random(7);

  private static CellModel fit(Tracks tracks) {
    return CellModel.of(tracks, ModelChoice.AUTO, 2, Progress.NONE);
  }

  private Tracks movie(List<Cell> cells, boolean sizes) {
    return sizes
        ? PackedTissues.movie(random, cells)
        : PackedTissues.movie(random, cells).withoutRadii();
  }

  private List<Cell> solid(double reach) {
    return PackedTissues.packed(random, 3, reach, 1, place -> false);
  }

  /** Clusters, tunnels and cavities in the middle frame. */
  private static List<Integer> betti(Tracks tracks) {
    CellModel model = fit(tracks);
    Homology homology = Medusa.of(model.tracks(), model.radius()).homology();
    return IntStream.range(0, 3).mapToObj(dimension -> homology.betti(dimension, 1)).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "3, 1, true",
    "3, 1, false",
    "3, 1.3, false",
    "3, 2, true",
    "3, 2, false",
    "2, 1.7, true",
    "2, 1.7, false"
  })
  void aTissueOfLargeAndSmallCellsHasNoHole(int dimension, double ratio, boolean sizes) {
    List<Cell> cells =
        PackedTissues.packed(
            random, dimension, dimension == 2 ? 90 : 40, ratio, place -> place[0] > 0);
    assertEquals(List.of(1, 0, 0), betti(movie(cells, sizes)));
  }

  @ParameterizedTest
  @CsvSource({"6, true", "6, false", "60, true", "60, false"})
  void aCavityStays(int missing, boolean sizes) {
    assertEquals(List.of(1, 0, 1), betti(movie(PackedTissues.without(solid(38), missing), sizes)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void twoAggregatesStayApart(boolean sizes) {
    List<Cell> cells = new ArrayList<>(solid(28));
    // Their surfaces are less than a cell apart.
    solid(28)
        .forEach(
            cell ->
                cells.add(
                    new Cell(
                        new double[] {cell.center()[0] + 66, cell.center()[1], cell.center()[2]},
                        5)));
    assertEquals(List.of(2, 0, 0), betti(movie(cells, sizes)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void strayCellsAreNotGluedToATissue(boolean sizes) {
    assertTrue(
        betti(movie(PackedTissues.scattered(random, solid(30), 40, 220), sizes)).get(0) > 33);
  }

  @Test
  void scatteredCellsTouchOnlyWhereTheyMeet() {
    Tracks gas = movie(PackedTissues.scattered(random, List.of(), 200, 170), true);
    assertTrue(fit(gas).words().startsWith("scattered"));
    assertTrue(betti(gas).get(0) > 170);
  }

  @Test
  void nucleiAreNotTakenForTheirCells() {
    List<Cell> cells = PackedTissues.packed(random, 3, 40, 1.8, place -> place[0] > 0);
    Tracks nuclei =
        PackedTissues.withRadii(movie(cells, false), cell -> 0.45 * cells.get(cell).radius());
    CellModel model = fit(nuclei);
    for (Track track : model.tracks().list()) {
      double truth = cells.get(Integer.parseInt(track.name())).radius();
      assertEquals(truth, model.tracks().radii(track)[0], 0.1 * truth);
    }
    assertEquals(List.of(1, 0, 0), betti(nuclei));
  }

  @Test
  void sizesThatAreNoiseChangeNothing() {
    Tracks centers = movie(solid(34), false);
    CellModel model =
        fit(
            PackedTissues.withRadii(
                centers, cell -> 3 + 4 * new Random(cell * 7919L + 1).nextDouble()));
    assertFalse(model.radius().isWeighted());
    assertEquals(fit(centers).words(), model.words());
  }

  @Test
  void sizesThatFlickerExchangeNoNeighbors() {
    List<Cell> cells = PackedTissues.packed(random, 2, 60, 1.7, place -> place[0] > 0);
    Tracks resting = Movies.of(cells.size(), 12, (cell, frame) -> cells.get(cell).center());
    Tracks flickering =
        PackedTissues.withRadii(
            resting, cell -> cells.get(cell).radius() * Math.exp(0.15 * random.nextGaussian()));
    CellModel model = fit(flickering);
    long smoothed = Medusa.of(model.tracks(), model.radius()).events().flips();
    assertTrue(model.radius().isWeighted());
    assertTrue(5 * smoothed < Medusa.of(flickering, Radius.weighted(7)).events().flips());
  }

  @Test
  void neitherTypesNorThreadsChangeTheModel() {
    Tracks plain = movie(PackedTissues.packed(random, 2, 70, 1.7, place -> place[0] > 0), false);
    Tracks typed =
        Tracks.of(
            plain.list().stream()
                .map(
                    track ->
                        new Track(
                            track.name(),
                            "",
                            track.spots().stream()
                                .map(
                                    spot ->
                                        Movies.spot(
                                            spot.frame(),
                                            spot.place(),
                                            track.first().x() > 0 ? "a" : "b"))
                                .toList()))
                .toList());
    CellModel one = fit(plain);
    CellModel other = CellModel.of(typed, ModelChoice.AUTO, 1, Progress.NONE);
    assertTrue(one.radius().isWeighted());
    plain
        .list()
        .forEach(
            track -> assertArrayEquals(one.tracks().radii(track), other.tracks().radii(track)));
  }

  @ParameterizedTest
  @EnumSource
  void everyDegenerateMovieGetsAModelThatCanBeFollowed(Movies kind) {
    Tracks plain = kind.make(random);
    for (Tracks tracks : List.of(plain, Sizes.HOPPING.give(plain, random))) {
      CellModel model = fit(tracks);
      assertEquals(
          tracks.frames().length, Medusa.of(model.tracks(), model.radius()).frameMoments().length);
    }
  }

  @Test
  void aPeriodicTissueIsFilled() {
    Tracks plain = Movies.confluent(random, 3);
    for (Tracks tracks : List.of(plain, PackedTissues.withRadii(plain, cell -> 5))) {
      assertEquals(List.of(1, 3, 3), betti(tracks));
    }
  }
}
