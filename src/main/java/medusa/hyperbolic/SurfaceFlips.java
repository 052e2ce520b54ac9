package medusa.hyperbolic;

import static medusa.hyperbolic.OctagonTranslation.GENERATORS;
import static medusa.hyperbolic.OctagonTranslation.IDENTITY;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import medusa.delaunay.SpatialOrder;
import medusa.work.Progress;
import org.apache.commons.math3.complex.Complex;

/**
 * Builds the Delaunay triangulation by flips on the surface itself, which always end (Despré,
 * Schlenker and Teillaud 2020). Each edge exists once, so no tie can set two of its copies apart.
 *
 * <p>An edge is the two half-edges h and h ^ 1. Each runs from a point in the octagon to a copy of
 * a point, and has its triangle on the left.
 */
final class SurfaceFlips {
  /** The first point's steps are then under 0.2, and its triangles are higher than 1. */
  private static final int STEPS = 32;

  private final DiskPoint[] points;
  private final int[] origin;
  private final int[] next;

  /** Takes the far end from the octagon to its place. */
  private final OctagonTranslation[] translation;

  private final Deque<Integer> doubtful = new ArrayDeque<>();
  private int size;

  /** Triangulates the chosen ones of some points in the octagon, which must all differ. */
  SurfaceFlips(DiskPoint[] points, int[] chosen, Progress progress) {
    this.points = points.clone();
    origin = new int[6 * chosen.length + 12];
    next = new int[origin.length];
    translation = new OctagonTranslation[origin.length];
    double[] places = new double[3 * chosen.length];
    for (int i = 0; i < chosen.length; i++) {
      places[3 * i] = points[chosen[i]].place().getReal();
      places[3 * i + 1] = points[chosen[i]].place().getImaginary();
    }
    int[] curve = SpatialOrder.sort(places);
    int[] order = SpatialOrder.rounds(0, chosen.length);
    start(chosen[curve[order[0]]]);
    int near = 0;
    for (int i = 1; i < order.length; i++) {
      progress.checkCanceled();
      if (i % 1024 == 0) {
        progress.report("Triangulating", (double) i / order.length);
      }
      near = insert(chosen[curve[order[i]]], near);
    }
  }

  /** The number of half-edges. */
  int size() {
    return size;
  }

  int origin(int half) {
    return origin[half];
  }

  int next(int half) {
    return next[half];
  }

  OctagonTranslation translation(int half) {
    return translation[half];
  }

  DiskPoint end(int half) {
    return points[origin[half ^ 1]].moved(translation[half]);
  }

  /**
   * The center's copies around a corner form an octagon, which is cut into a fan. Its one vertex
   * then travels to the first point, so that no dummy point is needed.
   */
  private void start(int first) {
    int[] sides = new int[8];
    for (int side = 0; side < 4; side++) {
      sides[side] = addEdge(first, first, GENERATORS.get(3 * side % 8));
      sides[side + 4] = sides[side] ^ 1;
    }
    int out = sides[0];
    for (int side = 1; side < 7; side++) {
      int back =
          side == 6
              ? sides[7]
              : addEdge(first, first, translation[out].times(translation[sides[side]])) ^ 1;
      link(out, sides[side], back);
      out = back ^ 1;
    }
    DiskPoint goal = points[first];
    for (int step = 1; step <= STEPS; step++) {
      Complex place = goal.place().multiply((double) step / STEPS);
      // Steps near the center would only repeat its ties, which are slow.
      boolean arrived = step == STEPS || goal.place().abs() < 0.01;
      points[first] = arrived ? goal : DiskPoint.of(place.getReal(), place.getImaginary());
      IntStream.range(0, size / 2).forEach(edge -> doubtful.push(2 * edge));
      flipAll();
      if (arrived) {
        return;
      }
    }
  }

  /** Walks from a half-edge to the point's triangle, and splits it. Returns a half-edge nearby. */
  private int insert(int point, int from) {
    int half = from;
    // Takes the point to where it lies as seen from the half-edge's origin.
    OctagonTranslation seen = IDENTITY;
    int[] sides = new int[3];
    OctagonTranslation[] views = new OctagonTranslation[3];
    int flat = 0;
    int passed = 0;
    while (passed < 3) {
      int sign = DiskPoint.orientation(points[origin[half]], end(half), points[point].moved(seen));
      sides[passed] = half;
      views[passed] = seen;
      flat = sign == 0 ? passed : flat;
      seen = translation[half ^ 1].times(seen);
      half = sign < 0 ? half ^ 1 : next[half];
      passed = sign < 0 ? 0 : passed + 1;
    }
    int[] spokes = new int[3];
    Arrays.setAll(spokes, i -> addEdge(origin[sides[i]], point, views[i]));
    for (int i = 0; i < 3; i++) {
      link(sides[i], spokes[(i + 1) % 3], spokes[i] ^ 1);
      // A point on an edge leaves a flat triangle, which the first flip must remove.
      doubtful.push(sides[(flat + 1 + i) % 3]);
    }
    flipAll();
    return spokes[0] ^ 1;
  }

  private void flipAll() {
    while (!doubtful.isEmpty()) {
      int half = doubtful.pop();
      int toLeft = next[next[half]] ^ 1;
      int toRight = next[half ^ 1];
      DiskPoint[] corners = {points[origin[half]], end(half), end(toLeft), end(toRight)};
      int[] ranks = {origin[half], origin[half ^ 1], origin[toLeft ^ 1], origin[toRight ^ 1]};
      if (DiskPoint.inCircle(corners, ranks)) {
        int[] around = {next[half], toLeft ^ 1, toRight, next[toRight]};
        setEdge(half, ranks[3], ranks[2], translation[toRight ^ 1].times(translation[toLeft]));
        link(half, around[1], around[2]);
        link(half ^ 1, around[3], around[0]);
        Arrays.stream(around).forEach(doubtful::push);
      }
    }
  }

  private int addEdge(int from, int to, OctagonTranslation by) {
    setEdge(size, from, to, by);
    size += 2;
    return size - 2;
  }

  private void setEdge(int half, int from, int to, OctagonTranslation by) {
    origin[half] = from;
    origin[half ^ 1] = to;
    translation[half] = by;
    translation[half ^ 1] = by.inverse();
  }

  private void link(int first, int second, int third) {
    next[first] = second;
    next[second] = third;
    next[third] = first;
  }
}
