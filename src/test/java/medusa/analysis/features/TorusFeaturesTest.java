package medusa.analysis.features;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.Movies;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.delaunay.Lattices;
import medusa.delaunay.PointCloud;
import medusa.kinetic.Radius;
import medusa.kinetic.Trajectory;
import medusa.persistence.Bar;
import medusa.persistence.Barcode;
import medusa.space.Lattice;
import medusa.spacetime.Snapshot;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TorusFeaturesTest {
  private static final double INSTANT = 1e-7;

  private static Features of(Tracks tracks, double radius) {
    Radius balls = tracks.hasRadii() ? Radius.weighted(radius) : Radius.fixed(radius);
    return Features.of(tracks, balls, true, 2, Progress.NONE);
  }

  /** Radii below 0.7, by which some cells hide others. */
  private static Tracks sized(Tracks tracks, Random random) {
    return tracks.withRadii(spot -> 0.7 * random.nextDouble(), false);
  }

  /** Cells that wander through a skewed box, most of them of type a. */
  private static Tracks crowd(Random random, int dimension, int rank, double share) {
    Lattice unit = Lattices.random(random, dimension, rank);
    Lattice lattice =
        Lattice.ofEdges(new double[3], Arrays.stream(unit.edges()).map(x -> 5 * x).toArray());
    int cells =
        (int) (lattice.measure() * Math.pow(5, dimension - rank) * (dimension == 2 ? 2 : 1));
    double[] starts = Lattices.uniform(random, dimension, unit, cells).centers();
    List<Track> tracks = new ArrayList<>();
    for (int cell = 0; cell < cells; cell++) {
      double[] place = Arrays.stream(starts, 3 * cell, 3 * cell + 3).map(x -> 5 * x).toArray();
      String type = random.nextDouble() < share ? "a" : "b";
      List<Spot> spots = new ArrayList<>();
      for (int frame = 0; frame < 3; frame++) {
        spots.add(Movies.spot(frame, lattice.wrapIntoBox(place), type));
        IntStream.range(0, dimension).forEach(axis -> place[axis] += 0.25 * random.nextGaussian());
      }
      tracks.add(new Track("" + cell, "", spots));
    }
    return Tracks.of(tracks).in(lattice);
  }

  /** The rank of the ways by which a search comes back to a cell. */
  private static int directions(Snapshot snapshot, String type, Lattice lattice) {
    double[][] own =
        snapshot.cells().stream()
            .map(c -> new double[] {c.x(), c.y(), c.z()})
            .toArray(double[][]::new);
    double[][] reached = new double[own.length][];
    int[] edges = snapshot.simplices(1);
    List<double[]> loops = new ArrayList<>(List.of(new double[3], new double[3]));
    IntPredicate counts =
        cell -> type.equals("all") || snapshot.cells().get(cell).type().equals(type);
    for (int root = 0; root < own.length; root++) {
      List<Integer> queue =
          new ArrayList<>(reached[root] == null && counts.test(root) ? List.of(root) : List.of());
      reached[root] = queue.isEmpty() ? reached[root] : new double[3];
      for (int head = 0; head < queue.size(); head++) {
        int from = queue.get(head);
        for (int end = 0; end < edges.length; end++) {
          int to = edges[end ^ 1];
          if (edges[end] == from && counts.test(to)) {
            double[] place =
                MathArrays.ebeAdd(reached[from], lattice.displacement(own[from], 0, own[to], 0));
            if (reached[to] == null) {
              reached[to] = place;
              queue.add(to);
            }
            loops.add(MathArrays.ebeSubtract(place, reached[to]));
          }
        }
      }
    }
    double[] sizes =
        new SingularValueDecomposition(new Array2DRowRealMatrix(loops.toArray(double[][]::new)))
            .getSingularValues();
    return (int) Arrays.stream(sizes).filter(size -> size > 1e-6).count();
  }

  @ParameterizedTest
  @CsvSource({
    "2, 2, 0.6, 0.6",
    "2, 1, 0.6, 0.7",
    "3, 3, 0.6, 0.6",
    "3, 2, 0.7, 0.45",
    "3, 1, 0.7, 0.45"
  })
  void percolationIsThatOfASearchAtAnyTime(int dimension, int rank, double radius, double share) {
    Set<Integer> seen = new HashSet<>();
    // The last movie has weighted balls.
    for (int seed = 0; seed < 5; seed++) {
      Random random = new Random(31L * seed + rank);
      Tracks tracks = crowd(random, dimension, rank, share);
      Features features = seed < 4 ? of(tracks, radius) : of(sized(tracks, random), radius - 0.1);
      DoubleStream changes =
          features.percolation().stream()
              .flatMapToDouble(
                  p ->
                      DoubleStream.of(
                          p.start() - INSTANT,
                          p.start() + INSTANT,
                          p.end() - INSTANT,
                          p.end() + INSTANT));
      for (double time :
          DoubleStream.concat(changes, random.doubles(4, 0, 2))
              .filter(t -> t > 0 && t < 2)
              .toArray()) {
        for (String type : List.of("all", "a", "b")) {
          int listed =
              features.percolation().stream()
                  .filter(p -> p.type().equals(type) && p.start() < time && time < p.end())
                  .mapToInt(Percolation::directions)
                  .sum();
          assertEquals(
              directions(features.medusa().snapshot(time), type, tracks.lattice()),
              listed,
              type + " at " + time);
          seen.add(listed);
        }
      }
    }
    assertTrue(seen.size() > 1 && seen.contains(rank), seen::toString);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 2, 0.8, 0.85",
    "2, 2, 1, 0.6",
    "2, 1, 0.8, 0.85",
    "3, 3, 0.95, 0.9",
    "3, 3, 1, 0.7",
    "3, 2, 0.95, 0.9"
  })
  void aShellSurroundsItsCellsWhereverTheBoxCutsIt(
      int dimension, int rank, double radius, double share) {
    checkShells(crowd(new Random(rank), dimension, rank, share), dimension, radius);
  }

  @ParameterizedTest
  @CsvSource({"2, 2, 0.7", "2, 1, 0.7", "3, 3, 0.85"})
  void soItDoesAmongWeightedCells(int dimension, int rank, double common) {
    Random random = new Random(rank);
    checkShells(sized(crowd(random, dimension, rank, 0.85), random), dimension, common);
  }

  private static void checkShells(Tracks tracks, int dimension, double radius) {
    Features features = of(tracks, radius);
    assertEquals(List.of(), features.scaledDown());
    Snapshot middle = features.medusa().snapshot(0.5);
    // Amid copies in open space, a cell is enclosed just if its void is bounded.
    double[] centers =
        middle.cells().stream()
            .flatMapToDouble(c -> DoubleStream.of(c.x(), c.y(), c.z()))
            .toArray();
    int times = dimension == 2 ? 5 : 3;
    double[] copies =
        Lattices.supercell(new PointCloud(dimension, centers, null, tracks.lattice()), times)
            .centers();
    int size = middle.cells().size();
    List<Track> open = new ArrayList<>();
    Map<String, double[]> radii = new HashMap<>();
    for (int i = 0; i < copies.length / 3; i++) {
      Spot spot =
          Movies.spot(
              0, Arrays.copyOfRange(copies, 3 * i, 3 * i + 3), middle.cells().get(i % size).type());
      open.add(new Track(i / size + "-" + middle.cells().get(i % size).track(), "", List.of(spot)));
      radii.put(open.get(i).name(), new double[] {middle.ownRadius(i % size)});
    }
    Features amid =
        of(tracks.hasRadii() ? Tracks.of(open).withRadii(radii) : Tracks.of(open), radius);
    Set<String> expected =
        enclosed(amid, 0).stream()
            .filter(name -> name.startsWith(copies.length / centers.length / 2 + "-"))
            .map(name -> name.replaceFirst(".*-", ""))
            .collect(Collectors.toSet());
    assertEquals(expected, enclosed(features, 0.5));
    assertFalse(expected.isEmpty());
    for (Feature feature : features.list()) {
      if (feature.type().equals("a") && feature.shape().frame() == 1) {
        Stream<Trajectory> inner =
            Arrays.stream(feature.shape().inner()).mapToObj(features.medusa().trajectories()::get);
        assertTrue(
            enclosed(features, 1)
                .containsAll(
                    inner.filter(cell -> cell.type().equals("b")).map(Trajectory::track).toList()));
      }
    }
  }

  private static Set<String> enclosed(Features features, double time) {
    return features.enclosures().stream()
        .filter(e -> e.by().equals("a") && e.start() <= time && time <= e.end())
        .map(e -> features.medusa().trajectories().get(e.cell()).track())
        .collect(Collectors.toSet());
  }

  @Test
  void layersWindInTwoDirectionsAndEncloseNothing() {
    List<Track> tracks = new ArrayList<>();
    for (int cell = 0; cell < 216; cell++) {
      double[] place = Movies.grid(cell, 6);
      String type = cell / 36 % 3 == 0 ? "a" : "b";
      tracks.add(
          new Track(
              "" + cell, "", List.of(Movies.spot(0, place, type), Movies.spot(1, place, type))));
    }
    Features features = of(Tracks.of(tracks).periodic(60, 0, 0, 0, 60, 0, 0, 0, 60), 9);
    assertEquals(
        List.of(
            new Percolation("all", 0, 1, 3, "xyz"),
            new Percolation("a", 0, 1, 2, "xy"),
            new Percolation("b", 0, 1, 2, "xy")),
        features.percolation());
    assertEquals(List.of(), features.enclosures());
    assertEquals(List.of(1, 3, 3, 1), sizes(features.medusa().barcode()));
    assertEquals(List.of(2, 4, 2, 0), sizes(features.medusa().barcode("a")));
    assertTrue(
        features
            .findings()
            .contains(
                Finding.of(
                        FindingKind.PERCOLATION,
                        "Type a percolates throughout, winding around the box in 2 directions.")
                    .with("directions", 2)));
  }

  private static List<Integer> sizes(Barcode barcode) {
    return IntStream.range(0, 4).mapToObj(d -> barcode.dimension(d).size()).toList();
  }

  /**
   * The balls of a cubic grid of spacing 10 meet at 5, close its squares at √50, and fill it at
   * √75.
   */
  @Test
  void aGrowingRadiusPercolatesAndFillsOnTime() {
    Tracks grid =
        Movies.of(64, 2, (cell, frame) -> Movies.grid(cell, 4))
            .periodic(40, 0, 0, 40, 40, 0, 0, 0, 40);
    Features features =
        Features.of(grid, Radius.ofFrames(new double[] {4, 9}), true, 1, Progress.NONE);
    assertEquals(1, features.percolation().size());
    assertEquals(0.2, features.percolation().get(0).start(), 1e-6);
    List<Bar> fillings = features.medusa().barcode().dimension(3).stream().toList();
    assertEquals(1, fillings.size());
    assertEquals((Math.sqrt(75) - 4) / 5, fillings.get(0).birth(), 1e-6);
    assertEquals(1, fillings.get(0).death());
  }
}
