package medusa.highdim;

import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import medusa.highdim.Circumsphere.Step;
import medusa.work.Progress;

/**
 * The rhomboid tiling in any dimension, built depth by depth (Edelsbrunner and Osang 2023, sections
 * 4 and 6). It keeps only the depths that the latest mosaic cuts.
 *
 * <p>The highest rhomboids of an anchor are the Delaunay simplices of the points that its edges
 * add, as far as their spheres enclose the anchor. By the paper's Theorem 5, those edges are known
 * from the depth before. All other rhomboids are faces of the highest. A face that shares the step
 * of no coface begins a step of its own, and only then is a sphere computed.
 */
final class GeneralTiling {
  private static final int BETWEEN_CHECKS = 1 << 12;
  private static final double UNKNOWN = Double.POSITIVE_INFINITY;

  private final Coordinates points;
  private final int span;
  private final int highest;
  private final double limit;
  private final SizeForecast forecast;
  private final Progress progress;
  // By depth, and then by dimension.
  private final List<RhomboidSet[]> layers = new ArrayList<>();
  // By depth, number of points and number of inner ones, the steps up to the limit.
  private final List<long[][]> steps = new ArrayList<>();

  /**
   * Builds nothing yet.
   *
   * @param highest the last order that will be asked for
   * @param limit the largest radius that counts, or NaN if no radius is wanted
   * @param memory the bytes that may be used
   */
  GeneralTiling(Coordinates points, int highest, double limit, double memory, Progress progress) {
    this.points = points;
    this.highest = highest;
    this.limit = limit;
    this.progress = progress;
    span = points.span();
    forecast = new SizeForecast(points, highest, memory);
    addLayer();
    of(0, 0).add(new int[0], 0, 0);
  }

  private void addLayer() {
    RhomboidSet[] layer = new RhomboidSet[span + 2];
    Arrays.setAll(layer, size -> new RhomboidSet(size == 0 ? layers.size() : size + 1));
    layers.add(layer);
  }

  Coordinates points() {
    return points;
  }

  /** Infinity if there is none. */
  double limit() {
    return Double.isNaN(limit) ? Double.POSITIVE_INFINITY : limit;
  }

  /** The order of the mosaic that is complete. */
  int order() {
    return steps.size();
  }

  /** The rhomboids with so many points inside their spheres, and so many on them. */
  RhomboidSet of(int depth, int size) {
    return layers.get(depth)[size];
  }

  long steps(int depth, int size, int inner) {
    return steps.get(depth)[size][inner];
  }

  /** Completes the next order, or throws a {@link medusa.multicover.TooLargeException}. */
  void deepen() {
    int depth = order();
    if (depth > span) {
      layers.set(depth - span - 1, null);
    }
    addLayer();
    steps.add(new long[span + 2][span + 2]);
    if (depth == 0) {
      triangulateAll();
    } else {
      triangulateClusters(depth);
    }
    for (int size = span + 1; size > 0; size--) {
      for (int rhomboid = 0; rhomboid < of(depth, size).size(); rhomboid++) {
        if (rhomboid % BETWEEN_CHECKS == 0) {
          check("Finding the cells", (span + 1.0 - size) / (span + 1));
        }
        addFacets(depth, size, rhomboid);
      }
    }
  }

  private void check(String stage, double fraction) {
    progress.checkCanceled();
    progress.report(highest == 1 ? stage : stage + " of order " + order(), fraction);
    long held = 0;
    for (int depth = Math.max(0, order() - span - 1); depth <= order(); depth++) {
      held += Arrays.stream(layers.get(depth)).mapToLong(RhomboidSet::size).sum();
    }
    forecast.checkHeld(held, order());
  }

  /** In random order, so that the first simplices tell how many there will be. */
  private void triangulateAll() {
    int[] some = points.distinct();
    Random random = new Random(0);
    for (int i = 1; i < some.length; i++) {
      int other = random.nextInt(i + 1);
      int point = some[i];
      some[i] = some[other];
      some[other] = point;
    }
    triangulate(0, 0, some);
  }

  private void triangulateClusters(int depth) {
    TupleSet anchors = of(depth, 0).tuples();
    TupleSet edges = of(depth, 1).tuples();
    int[] first = new int[anchors.size()];
    Arrays.fill(first, TupleSet.ABSENT);
    int[] next = new int[edges.size()];
    for (int edge = 0; edge < next.length; edge++) {
      next[edge] = first[edges.get(edge, 1)];
      first[edges.get(edge, 1)] = edge;
    }
    for (int anchor = 0; anchor < first.length; anchor++) {
      if (anchor % (BETWEEN_CHECKS / 64) == 0) {
        check("Triangulating the clusters", (double) anchor / first.length);
      }
      TIntArrayList some = new TIntArrayList();
      for (int edge = first[anchor]; edge != TupleSet.ABSENT; edge = next[edge]) {
        some.add(edges.get(edge, 0));
      }
      // Theorem 5 does not hold for a duplicate, which appears once its earlier copies are inside.
      int[] inside = anchors.get(anchor);
      for (int point : inside) {
        int copy = points.nextCopy(point);
        if (copy != Coordinates.NONE
            && Arrays.binarySearch(inside, copy) < 0
            && !some.contains(copy)) {
          some.add(copy);
        }
      }
      if (some.size() > span) {
        triangulate(depth, anchor, some.toArray());
      }
    }
  }

  private void triangulate(int depth, int anchor, int[] some) {
    int[] simplex = points.spanning(some, span);
    if (simplex.length <= span) {
      return;
    }
    GeneralTriangulation triangulation = new GeneralTriangulation(points, simplex, some.length);
    for (int point : some) {
      if (IntStream.of(simplex).noneMatch(corner -> corner == point)) {
        progress.checkCanceled();
        triangulation.insert(point);
        if (depth == 0) {
          forecast.observe(triangulation.simplexCount());
          if (triangulation.pointCount() % 64 == 0) {
            progress.report("Triangulating", (double) triangulation.pointCount() / some.length);
          }
        }
      }
    }
    if (depth == 0) {
      forecast.check();
    }
    triangulation.forEachAround(
        of(depth, 0).tuples().get(anchor),
        on -> {
          int[] tuple = Arrays.copyOf(on, span + 2);
          tuple[span + 1] = anchor;
          of(depth, span + 1).add(tuple, UNKNOWN, RhomboidSet.OWN_STEP);
        });
  }

  /**
   * Of the two facets without a point, the one that has it inside if it is inner shares the step.
   */
  private void addFacets(int depth, int size, int rhomboid) {
    RhomboidSet own = of(depth, size);
    int[] tuple = own.tuples().get(rhomboid);
    if (own.inner(rhomboid) == RhomboidSet.OWN_STEP && !Double.isNaN(limit)) {
      Step step = new Circumsphere(points, Arrays.copyOf(tuple, size)).step(limit);
      own.lower(rhomboid, step.radius(), step.inner());
      steps.get(depth)[size][Integer.bitCount(step.inner())] += step.radius() <= limit ? 1 : 0;
    }
    double radius = own.radius(rhomboid);
    int inner = own.inner(rhomboid);
    int[] inside = of(depth, 0).tuples().get(tuple[size]);
    if (size == 1) {
      of(depth + 1, 0).add(TupleSet.with(inside, tuple[0]), radius, 0);
      return;
    }
    for (int i = 0; i < size; i++) {
      int[] facet = TupleSet.without(tuple, i);
      boolean isInner = (inner >> i & 1) != 0;
      int rest = inner & (1 << i) - 1 | inner >> i + 1 << i;
      of(depth, size - 1).add(facet, radius, isInner ? RhomboidSet.OWN_STEP : rest);
      if (depth + 1 < highest) {
        facet[size - 1] = of(depth + 1, 0).add(TupleSet.with(inside, tuple[i]), UNKNOWN, 0);
        of(depth + 1, size - 1).add(facet, radius, isInner ? rest : RhomboidSet.OWN_STEP);
      }
    }
  }
}
