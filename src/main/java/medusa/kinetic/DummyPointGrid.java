package medusa.kinetic;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.SplittableRandom;
import medusa.delaunay.PointCloud;
import medusa.delaunay.SiteTriangulation;
import medusa.delaunay.Triangulation;
import medusa.exact.PointPeriodicity;
import medusa.exact.Points;
import medusa.exact.Sites;
import medusa.space.Lattice;
import medusa.space.MovingLattice;
import medusa.space.PeriodicOffsets;
import medusa.work.BadInputException;
import medusa.work.Progress;
import medusa.work.Words;

/**
 * The sentinels of a periodic space: a grid of them, with its triangulation. They are lifted above
 * the radius, so they leave the alpha complex as it is, and cells hide them wherever they are
 * dense. In a void, they keep each circumsphere narrower than half the shortest translation. So one
 * copy of each top simplex is enough, however few the cells are.
 */
final class DummyPointGrid {
  /**
   * Cells and sentinels in one frame interval. With more, the numbers of copies would not reach far
   * enough.
   */
  private static final int MOST_VERTICES = 1_000_000;

  private static final int MOST_SENTINELS = 500_000;

  // These are shares of the shortest translation.
  private static final double WIDEST = 0.24999;
  private static final double LOWEST = 0.15;

  /** Beyond a quarter, two cells could touch in two ways. */
  private static final double LARGEST_RADIUS = 0.249;

  /** Above this radius the grid must be fine, so no complex of a larger radius is provided for. */
  private static final double ROOMY_RADIUS = 0.24;

  private static final double SPARE_FACTOR = 1.1;

  /** Lets the limit itself pass, however it was rounded. */
  private static final double LEEWAY = 0x1p-31;

  /** A circumsphere grows by no more than a cell moves, and must stay below a half. */
  private static final double LONGEST_MOVE = 0.24;

  /**
   * A heavy cell may be farther from the center of its sphere: the root of (0.25 + this)^2 + 0.25^2
   * must stay below a half.
   */
  private static final double LONGEST_WEIGHTED_MOVE = 0.18;

  /**
   * Each sentinel moves at random by up to this share of the grid's step, which breaks the grid's
   * ties.
   */
  private static final double JITTER = 0.02;

  private final int dimension;
  private final Lattice torus;
  private final boolean weighted;
  private final Sites sites;
  private final Triangulation triangulation;
  private final PointPeriodicity period;

  /**
   * The torus has whole edges.
   *
   * @param radius the largest common one that a complex will have
   * @param own the largest of the cells' own radii, or 0
   */
  DummyPointGrid(int dimension, Lattice torus, double radius, double own) {
    weighted = own > 0;
    this.dimension = dimension;
    this.torus = torus;
    // A heavy cell is as far from the center of a sphere as a sentinel that is lifted by the cell's
    // radius too.
    double reach = Math.ceil(Math.max(Math.hypot(radius + 1, own), LOWEST * torus.shortest()));
    double height = weighted ? Math.ceil(Math.sqrt((reach - own) * (reach + own))) : reach;
    double widest = WIDEST * torus.shortest();
    double gap = Math.sqrt((widest - reach) * (widest + reach));
    double[] grid = grid(gap / (Math.sqrt(dimension) / 2 + dimension * JITTER));
    SiteTriangulation whole =
        SiteTriangulation.of(
            new PointCloud(dimension, grid, null, torus), MOST_VERTICES, Progress.NONE);
    sites = whole.sites();
    triangulation = whole.folded();
    period = new PointPeriodicity(torus, sites.offsets(), sites.count(), height);
  }

  static void checkRadius(double largest, Radius radius, MovingLattice lattice) {
    double limit = LARGEST_RADIUS * lattice.shortest();
    if (largest > limit * (1 + LEEWAY)) {
      BigDecimal named =
          BigDecimal.valueOf(limit * (1 + LEEWAY / 2)).round(new MathContext(4, RoundingMode.DOWN));
      throw new BadInputException(
          "The %s %s is too large for the box. The limit is %s, just under a quarter of the %s between a cell and its nearest copy%s. Give a smaller radius, or a larger box."
              .formatted(
                  radius.isWeighted()
                      ? "largest ball's radius"
                      : radius == Radius.followingSpacing() ? "default radius" : "radius",
                  Words.rounded(largest),
                  Words.exact(named.doubleValue()),
                  Words.rounded(lattice.shortest()),
                  lattice.changes() ? ", when the box is narrowest" : ""));
    }
  }

  /**
   * The multiple of a movie's largest radius up to which its static complexes can have a complex.
   */
  static double affordableFactor(double largest, MovingLattice lattice) {
    return SPARE_FACTOR * largest <= ROOMY_RADIUS * lattice.shortest() ? SPARE_FACTOR : 1;
  }

  private double[] grid(double step) {
    double[] counts = new double[dimension];
    Arrays.setAll(counts, edge -> Math.ceil(length(torus.reducedEdge(edge)) / step));
    double size = Arrays.stream(counts).reduce(1, (a, b) -> a * b);
    if (!(size <= MOST_SENTINELS)) {
      throw tooThin();
    }
    SplittableRandom random = new SplittableRandom(0);
    double[] grid = new double[3 * (int) size];
    double[] fractions = new double[dimension];
    for (int at = 0; at < grid.length; at += 3) {
      for (int edge = 0, rest = at / 3; edge < dimension; rest /= (int) counts[edge++]) {
        double jitter = JITTER * (2 * random.nextDouble() - 1);
        fractions[edge] = (rest % counts[edge] + 0.5 + jitter) / counts[edge];
      }
      double[] place = torus.translation(fractions);
      for (int axis = 0; axis < 3; axis++) {
        grid[at + axis] = Math.rint(place[axis]);
      }
    }
    return grid;
  }

  private static double length(double[] edge) {
    return Math.sqrt(Arrays.stream(edge).map(side -> side * side).sum());
  }

  static BadInputException tooThin() {
    return new BadInputException(
        "The box is too thin for the space that it and the cells span. Give a box that is wider"
            + " where it is narrowest, or a smaller radius, or remove cells that lie far out along"
            + " an open axis.");
  }

  int sentinels() {
    return sites.count();
  }

  PeriodicOffsets offsets() {
    return sites.offsets();
  }

  double longestMove() {
    return longestMove(torus.shortest());
  }

  /** The same in a torus with this shortest translation. */
  double longestMove(double shortest) {
    return (weighted ? LONGEST_WEIGHTED_MOVE : LONGEST_MOVE) * shortest;
  }

  /** The sentinels' triangulation, with room for this many cells. */
  Triangulation triangulation(int cells) {
    return new Triangulation(triangulation, sentinels(), sentinels() + cells);
  }

  /** The sentinels, with room for so many cells. */
  Points points(int cells) {
    if (sentinels() + cells > MOST_VERTICES) {
      throw new BadInputException(
          "In this box, the limit is %s in a frame. Give a smaller movie."
              .formatted(Words.count(MOST_VERTICES - sentinels(), "cell")));
    }
    Points points = new Points(dimension, sentinels() + cells, period);
    for (int site = sites.first(); site < sentinels(); site++) {
      for (int axis = 0; axis < dimension; axis++) {
        points.set(site, axis, sites.coordinate(site, axis), 0);
      }
    }
    return points;
  }

  /**
   * The same cells in another torus, where the sentinels have kept their fractions of the edges.
   *
   * @param edges what those that this torus was given by have become, all whole
   */
  Points deformed(Points points, double[][] edges) {
    double[][] reduced = new double[dimension][];
    Arrays.setAll(
        reduced,
        edge ->
            ChangingTorus.sum(
                Arrays.stream(torus.steps(torus.reducedEdge(edge))).asDoubleStream().toArray(),
                edges));
    Points moved =
        new Points(
            dimension, points.count(), period.with(steps -> ChangingTorus.sum(steps, reduced)));
    for (int point = 0; point < points.count(); point++) {
      double[] place = {points.whole(point, 0), points.whole(point, 1), points.whole(point, 2)};
      double[] later = point < sentinels() ? ChangingTorus.sum(fractions(place), reduced) : place;
      for (int axis = 0; axis < dimension; axis++) {
        moved.set(point, axis, Math.rint(later[axis]), points.perturbation(point, axis));
      }
      if (points.hasRadii()) {
        moved.setRadius(point, points.radius(point));
      }
    }
    return moved;
  }

  private double[] fractions(double[] place) {
    double[] fractions = new double[dimension];
    Arrays.setAll(fractions, edge -> torus.fraction(place, edge));
    return fractions;
  }

  /** What translations of this torus, one after another, are in a {@link #deformed} one. */
  private double[] translationsIn(PointPeriodicity other, double[] own) {
    double[] translations = new double[own.length];
    for (int at = 0; at < own.length; at += 3) {
      double[] steps = fractions(Arrays.copyOfRange(own, at, at + 3));
      for (int i = 0; i < 3 * dimension; i++) {
        translations[at + i % 3] +=
            Math.rint(steps[i / 3]) * other.translation(offsets().shift(i / 3, 1), i % 3);
      }
    }
    return translations;
  }

  /**
   * Takes the first set's cells into the torus's reduced cell, and translates those of the other
   * sets alike.
   */
  void wrap(Points... sets) {
    double[] places = new double[3 * (sets[0].count() - sentinels())];
    Arrays.setAll(places, i -> sets[0].whole(sentinels() + i / 3, i % 3));
    double[] own = torus.wrap(places);
    Arrays.setAll(own, i -> own[i] - places[i]);
    for (Points set : sets) {
      double[] shifts = set.period() == period ? own : translationsIn(set.period(), own);
      for (int i = 0; i < places.length; i++) {
        int point = sentinels() + i / 3;
        set.set(point, i % 3, set.whole(point, i % 3) + shifts[i], set.perturbation(point, i % 3));
      }
    }
  }
}
