package medusa.voronoi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import medusa.delaunay.Lattices;
import medusa.delaunay.PointCloud;
import medusa.kinetic.Radius;
import medusa.space.Lattice;
import medusa.spacetime.Medusa;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;

/** Point sets for tests, as three coordinates for each center. */
public final class Clouds {
  private Clouds() {}

  /** In the unit square or cube. */
  public static double[] random(int dimension, int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] centers = new double[3 * count];
    Arrays.setAll(centers, i -> i % 3 < dimension ? random.nextDouble() : 0);
    return centers;
  }

  /** With a spacing of 1, and x counting fastest. */
  public static double[] grid(int dimension, int side) {
    double[] centers = new double[3 * (int) Math.pow(side, dimension)];
    Arrays.setAll(centers, i -> i / 3 / (int) Math.pow(side, i % 3) % side);
    return centers;
  }

  /** About the z axis and, in space, then about the x axis. */
  static double[] turned(int dimension, double[] centers) {
    double[] turned = centers.clone();
    for (int at = 0; at < turned.length; at += 3) {
      for (int a = at; a < at + dimension - 1; a++) {
        double first = turned[a];
        turned[a] = Math.cos(0.7) * first - Math.sin(0.7) * turned[a + 1];
        turned[a + 1] = Math.sin(0.7) * first + Math.cos(0.7) * turned[a + 1];
      }
    }
    return turned;
  }

  static double[] moved(int dimension, double[] centers, double factor, double offset) {
    double[] moved = new double[centers.length];
    Arrays.setAll(moved, i -> i % 3 < dimension ? factor * centers[i] + offset : 0);
    return moved;
  }

  static CellShapes measure(int dimension, double[] centers, double radius) {
    return RestrictedVoronoi.measure(dimension, centers, radius, Lattice.NONE, Progress.NONE);
  }

  static CellShapes measure(int dimension, double[] centers, double[] radii, double radius) {
    return RestrictedVoronoi.measure(
        new BallGeometry(dimension, centers, radii, radius), 1, Progress.NONE);
  }

  static VoronoiFrame frame(int dimension, double[] centers, double radius) {
    return frame(dimension, centers, null, radius);
  }

  static VoronoiFrame frame(int dimension, double[] centers, double[] radii, double radius) {
    List<String> particles = new ArrayList<>();
    List<String> types = new ArrayList<>();
    for (int cell = 0; cell < centers.length / 3; cell++) {
      particles.add("p" + cell);
      types.add(cell % 2 == 0 ? "even" : "odd");
    }
    CellShapes shapes = measure(dimension, centers, radii, radius);
    int flatAxis = dimension == 2 ? 2 : Balls.IN_SPACE;
    return new VoronoiFrame(
        new Balls(0, flatAxis, radius, centers, particles, types, radii, Lattice.NONE), shapes);
  }

  static VoronoiFrame frame(PointCloud cloud, double radius) {
    int flatAxis = cloud.dimension() == 2 ? 2 : Balls.IN_SPACE;
    Balls balls =
        new Balls(
            0,
            flatAxis,
            radius,
            cloud.centers(),
            List.of(),
            List.of(),
            cloud.radii(),
            cloud.lattice());
    return VoronoiFrame.measure(List.of(balls), 1, Progress.NONE).get(0);
  }

  /** In open space: the wrapped points, and then their copies up to so many cells away. */
  static PointCloud amidCopies(PointCloud cloud, int layers) {
    int side = 2 * layers + 1;
    PointCloud all = Lattices.supercell(cloud, side);
    int middle = all.size() / cloud.size() / 2 * 3 * cloud.size();
    double[] centers = new double[3 * all.size()];
    Arrays.setAll(centers, i -> all.centers()[(i + middle) % centers.length]);
    for (int edge = 0; edge < cloud.lattice().rank(); edge++) {
      double[] step = cloud.lattice().reducedEdge(edge);
      Arrays.setAll(centers, i -> centers[i] - layers * step[i % 3]);
    }
    return new PointCloud(cloud.dimension(), centers, all.radii());
  }

  /** The alpha edges as a medusa has them, of centers that are shifted to break ties. */
  static int[] medusaEdges(double[] centers, double radius) {
    List<Track> tracks = new ArrayList<>();
    for (int at = 0; at < centers.length; at += 3) {
      Spot spot = new Spot(0, centers[at], centers[at + 1], centers[at + 2], "");
      tracks.add(new Track(Integer.toString(at / 3), "", List.of(spot)));
    }
    List<int[]> edges = new ArrayList<>();
    Medusa.of(Tracks.of(tracks), Radius.fixed(radius), 1, Progress.NONE)
        .forEachFrame((frame, cells, edgeEnds) -> edges.add(edgeEnds));
    return edges.get(0);
  }
}
