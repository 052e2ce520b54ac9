package medusa.hyperbolic;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.delaunay.ParticleFrame;
import medusa.hyperbolic.DiskPoint.Reduced;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.UnionFind;
import medusa.work.Words;
import org.apache.commons.math3.complex.Complex;

/** The Delaunay triangulation of one frame's points on the Bolza surface. */
@Internal
public final class DoubleTorus {
  public static final int MOST_POINTS = 100_000;

  /**
   * No translation takes a point with rational coordinates to another. So copies can only be given
   * rounded, and count as copies if they are nearer than this on the surface.
   */
  private static final double SAME_PLACE = 1e-8;

  private static final Comparator<Corner> CORNER_ORDER =
      Comparator.comparingInt(Corner::point).thenComparing(Corner::translation);
  private static final Comparator<Cell> CELL_ORDER =
      (one, other) ->
          Arrays.compare(
              one.corners.toArray(Corner[]::new),
              other.corners.toArray(Corner[]::new),
              CORNER_ORDER);

  /**
   * A copy of a point.
   *
   * @param translation the word that takes the point there from the octagon, or empty
   */
  public record Corner(int point, String translation, Complex place) {}

  /** A vertex, an edge or a counterclockwise triangle, with its first corner in the octagon. */
  public record Cell(List<Corner> corners) {
    /** The length of an edge, or the area of a triangle. */
    public double measure() {
      Complex a = corners.get(0).place;
      Complex b = corners.get(1).place;
      return corners.size() == 2
          ? PoincareDisk.distance(a, b)
          : PoincareDisk.area(a, b, corners.get(2).place);
    }
  }

  private final ParticleFrame particles;
  private final Reduced[] reduced;
  private final UnionFind duplicates;
  private final SurfaceFlips surface;

  /** Refuses what {@link #check} does. */
  public DoubleTorus(ParticleFrame particles, Progress progress) {
    check(particles);
    this.particles = particles;
    reduced = new Reduced[particles.size()];
    duplicates = new UnionFind(reduced.length);
    Map<List<Double>, Integer> firsts = new HashMap<>();
    double[] centers = particles.cloud().centers();
    for (int point = 0; point < reduced.length; point++) {
      progress.checkCanceled();
      // Adding 0 makes the two zeros one.
      double x = centers[3 * point] + 0.0;
      double y = centers[3 * point + 1] + 0.0;
      reduced[point] = DiskPoint.of(x, y).reduced();
      firsts.putIfAbsent(List.of(x, y), point);
      duplicates.join(point, firsts.get(List.of(x, y)));
    }
    SurfaceFlips flips = triangulate(progress);
    while (joinCopies(flips)) {
      flips = triangulate(progress);
    }
    surface = flips;
  }

  /** Refuses too many points, and a point that is not within the disk. */
  public static void check(ParticleFrame particles) {
    if (particles.size() > MOST_POINTS) {
      throw new BadInputException(
          "Frame %s has %s, and the limit on the double torus is %s. Give fewer."
              .formatted(
                  particles.frame(),
                  Words.count(particles.size(), "point"),
                  Words.count(MOST_POINTS, "point")));
    }
    double[] centers = particles.cloud().centers();
    for (int point = 0; point < particles.size(); point++) {
      double x = centers[3 * point];
      double y = centers[3 * point + 1];
      if (!DiskPoint.of(x, y).isInDisk() || isWrittenOutside(x, y)) {
        throw new BadInputException(
            ("Particle %s in frame %s lies at (%s, %s), on or outside the unit circle. The double"
                    + " torus takes points of the Poincaré disk, with x² + y² < 1.")
                .formatted(
                    particles.particles().get(point),
                    particles.frame(),
                    Words.exact(x),
                    Words.exact(y)));
      }
    }
  }

  /** The decimals 0.28 and 0.96 lie on the circle, though their doubles lie within. */
  private static boolean isWrittenOutside(double x, double y) {
    return x * x + y * y > 0.999
        && BigDecimal.valueOf(x).pow(2).add(BigDecimal.valueOf(y).pow(2)).compareTo(BigDecimal.ONE)
            >= 0;
  }

  private SurfaceFlips triangulate(Progress progress) {
    DiskPoint[] points = Arrays.stream(reduced).map(Reduced::point).toArray(DiskPoint[]::new);
    return new SurfaceFlips(points, vertices().toArray(), progress);
  }

  private IntStream vertices() {
    return IntStream.range(0, reduced.length).filter(duplicates::isRoot);
  }

  private boolean joinCopies(SurfaceFlips flips) {
    int[] edges = betweenCopies(flips, SAME_PLACE).toArray();
    Arrays.stream(edges)
        .forEach(half -> duplicates.join(flips.origin(half), flips.origin(half ^ 1)));
    return edges.length > 0;
  }

  /**
   * Two vertices of which one was given within a distance of the other's copy, if there are any.
   */
  public Optional<int[]> nearCopies(double distance) {
    return betweenCopies(surface, distance)
        .mapToObj(half -> IntStream.of(half, half ^ 1).map(surface::origin).sorted().toArray())
        .findFirst();
  }

  /** Nearest neighbors share an edge. Two that were given side by side are no copies. */
  private IntStream betweenCopies(SurfaceFlips flips, double distance) {
    return IntStream.range(0, flips.size() / 2)
        .map(edge -> 2 * edge)
        .filter(half -> length(flips, half) < distance)
        .filter(
            half ->
                !isBeside(
                    translation(flips.origin(half)),
                    flips.translation(half),
                    translation(flips.origin(half ^ 1))));
  }

  private double length(SurfaceFlips flips, int half) {
    return PoincareDisk.distance(place(flips.origin(half)), flips.end(half).place());
  }

  private static boolean isBeside(String from, OctagonTranslation step, String to) {
    return step == OctagonTranslation.IDENTITY
        ? from.equals(to)
        : OctagonTranslation.of(from).times(step).equals(OctagonTranslation.of(to));
  }

  public ParticleFrame particles() {
    return particles;
  }

  /** A point's copy in the octagon. */
  public Complex place(int point) {
    return reduced[point].point().place();
  }

  /** The word that takes a point from the octagon to where it was given. */
  public String translation(int point) {
    return reduced[point].word();
  }

  /** The first point at the same place of the surface, which alone is a vertex. */
  public int vertex(int point) {
    return duplicates.root(point);
  }

  /** The number of cells of a dimension. */
  public int count(int dimension) {
    return switch (dimension) {
      case 0 -> (int) vertices().count();
      case 1, 2 -> surface.size() / (dimension + 1);
      default -> 0;
    };
  }

  /** One copy of each cell of a dimension, in an order that does not depend on how it was found. */
  public List<Cell> cells(int dimension) {
    if (dimension == 0) {
      return vertices().mapToObj(point -> new Cell(List.of(start(point)))).toList();
    }
    Map<OctagonTranslation, String> words = new HashMap<>();
    Corner[] ends = new Corner[surface.size()];
    for (int half = 0; half < ends.length; half++) {
      OctagonTranslation by = surface.translation(half);
      String word =
          by == OctagonTranslation.IDENTITY
              ? ""
              : words.computeIfAbsent(by, OctagonTranslation::word);
      ends[half] = new Corner(surface.origin(half ^ 1), word, surface.end(half).place());
    }
    Comparator<Integer> order =
        Comparator.<Integer>comparingInt(surface::origin)
            .thenComparing(half -> ends[half], CORNER_ORDER);
    List<Cell> cells = new ArrayList<>();
    for (int half = 0; half < ends.length; half++) {
      int second = surface.next(half);
      int third = surface.next(second);
      if (dimension == 1 && order.compare(half, half ^ 1) < 0) {
        cells.add(new Cell(List.of(start(surface.origin(half)), ends[half])));
      } else if (dimension == 2
          && order.compare(half, second) < 0
          && order.compare(half, third) < 0) {
        cells.add(new Cell(List.of(start(surface.origin(half)), ends[half], ends[third ^ 1])));
      }
    }
    cells.sort(CELL_ORDER);
    return cells;
  }

  private Corner start(int point) {
    return new Corner(point, "", place(point));
  }

  /** The length of each edge. */
  public DoubleStream lengths() {
    return IntStream.range(0, count(1)).mapToDouble(edge -> length(surface, 2 * edge));
  }

  /** The sum over the triangles, each of which is met from its three sides. */
  public double area() {
    return IntStream.range(0, surface.size())
            .mapToDouble(
                half ->
                    PoincareDisk.area(
                        place(surface.origin(half)),
                        surface.end(half).place(),
                        surface.end(surface.next(surface.next(half)) ^ 1).place()))
            .sum()
        / 3;
  }
}
