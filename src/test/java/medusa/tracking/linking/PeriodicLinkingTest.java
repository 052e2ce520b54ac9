package medusa.tracking.linking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import medusa.analysis.simulation.Adhesion;
import medusa.analysis.simulation.SortingSimulation;
import medusa.delaunay.Lattices;
import medusa.space.Lattice;
import medusa.tracking.linking.Scenes.Current;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodicLinkingTest {
  /** The square or cube of {@link Scenes#particles}, sheared by whole and broken edges. */
  private static Lattice box(int count, int dimension, int rank) {
    double side = Math.pow(count, 1.0 / dimension);
    double[][] edges = {{side, 0, 0}, {3.4 * side, side, 0}, {0.3 * side, -2.2 * side, side}};
    return Lattice.of(new double[3], Arrays.copyOf(edges, rank));
  }

  private static Spot at(Spot spot, double[] place) {
    return new Spot(spot.frame(), place[0], place[1], place[2], "");
  }

  private static Truth wrapped(Truth truth, Lattice lattice) {
    return truth.map(spot -> at(spot, lattice.wrapIntoBox(spot.place())));
  }

  private static LinkResult link(Truth truth, Lattice lattice, LinkOptions options) {
    return Linker.link(truth.spots(), "", lattice, options, 2, Progress.NONE);
  }

  private static Truth.Score score(Truth open, Lattice lattice) {
    Truth truth = wrapped(open, lattice);
    return truth.score(link(truth, lattice, LinkOptions.DEFAULTS).tracks());
  }

  @ParameterizedTest
  @CsvSource({
    "2, 2, 0",
    "2, 2, 0.4",
    "2, 2, 3.3",
    "2, 1, 3.3",
    "3, 3, 0",
    "3, 3, 0.4",
    "3, 3, 2.3",
    "3, 2, 2.3",
    "3, 1, 0.4"
  })
  void linksAsWellAsInOpenSpace(int dimension, int rank, double drift) {
    Truth open =
        Scenes.particles(300, 8, dimension, 0.04, Scenes.shift(drift, -drift / 2))
            .spoiled(0.04, 0.03, 1);
    Truth.Score plain = open.score();
    plain.assertLinks(0.98);
    score(open, box(300, dimension, rank))
        .assertLinks(Math.min(plain.recall(), plain.precision()) - 0.005);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 6})
  void followsAConfluentTissue(double drift) {
    Lattice box = SortingSimulation.fittingBox(60, false);
    Tracks tissue = SortingSimulation.run(60, 40, 1, box, Adhesion.ENGULFING, Progress.NONE);
    Truth truth =
        Truth.of(tissue).map(s -> at(s, new double[] {s.x() + drift * s.frame(), s.y(), s.z()}));
    score(truth, box).assertLinks(0.995);
  }

  @Test
  void aDriftOfHalfTheBoxIsOneDrift() {
    Truth open = Scenes.particles(216, 6, 3, 0.03, Scenes.shift(3, 3));
    Lattice cube = Lattices.cube(3, 6);
    Truth truth = wrapped(open, cube);
    LinkResult linked = link(truth, cube, new LinkOptions(0.2, 2, true, true));
    truth.score(linked.tracks()).assertLinks(0.995);
    assertEquals(List.of(), linked.warnings());
    assertTrue(linked.understood().toString().contains("step is 0.04"), linked::toString);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 8})
  void fewCellsGoRoundTheBox(int count) {
    score(Scenes.particles(count, 30, 3, 0.01, Scenes.shift(0.11, 0.07)), box(count, 3, 3))
        .assertLinks(1);
  }

  @Test
  void aClumpTurnsAcrossACorner() {
    score(Scenes.particles(30, 8, 3, 0.04, Scenes.turn(35)), box(1000, 3, 3)).assertLinks(0.99);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0, 0.3", "0.04, 0", "0.04, 0.3", "0.08, 0.3", "0.02, 0.42"})
  void aCrystalMovesByTheLeastThatFits(double noise, double shift) {
    Truth open =
        Scenes.grid(15, 8, shift)
            .map(
                spot -> {
                  SplittableRandom random = new SplittableRandom(spot.hashCode());
                  double x = spot.x() + noise * random.nextGaussian();
                  return at(spot, new double[] {x, spot.y() + noise * random.nextGaussian(), 0});
                });
    score(open, Lattices.cube(2, 15)).assertLinks(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void daughtersLieAcrossAFace(int dimension) {
    Truth open = Scenes.embryo(50, dimension, 0.04, 1);
    Lattice lattice = box(dimension == 2 ? 100 : 1000, dimension, dimension);
    Truth truth = wrapped(open, lattice);
    Tracks tracks = link(truth, lattice, LinkOptions.DEFAULTS).tracks();
    Truth.Score plain = open.score();
    plain.assertDaughters(0.9);
    truth.score(tracks).assertLinks(plain.recall() - 0.002);
    truth.score(tracks).assertDaughters(plain.daughterRecall() - 0.02);
    assertTrue(
        tracks.list().stream()
            .anyMatch(
                track ->
                    tracks.motherOf(track).stream()
                        .anyMatch(mother -> mother.last().squaredDistance(track.first()) > 25)));
  }

  /** The steps are so long that many links hang on little. */
  @ParameterizedTest
  @CsvSource({"2, 1", "2, 2", "3, 2", "3, 3"})
  void neitherAShiftNorTheChoiceOfCopiesChangesALink(int dimension, int rank) {
    Lattice lattice = box(200, dimension, rank);
    Truth truth = Scenes.particles(200, 5, dimension, 0.3, Current.NONE).spoiled(0.05, 0.05, 2);
    Truth found = Truth.of(link(truth, lattice, LinkOptions.DEFAULTS).tracks());
    assertEquals(Set.copyOf(truth.spots()), Set.copyOf(found.spots()));
    UnaryOperator<Spot> shift =
        s -> at(s, lattice.wrapIntoBox(new double[] {s.x() + 2.7, s.y() - 31, s.z() + 0.4}));
    UnaryOperator<Spot> scatter =
        spot -> {
          SplittableRandom random = new SplittableRandom(spot.hashCode());
          double[] place = spot.place();
          for (int i = 0; i < rank; i++) {
            double[] edge = lattice.edge(i);
            int times = random.nextInt(-3, 4);
            Arrays.setAll(place, axis -> place[axis] + times * edge[axis]);
          }
          return at(spot, place);
        };
    for (UnaryOperator<Spot> change : List.of(shift, scatter)) {
      Tracks again = link(truth.map(change), lattice, LinkOptions.DEFAULTS).tracks();
      assertEquals(found.map(change).before(), Truth.of(again).before());
    }
  }
}
