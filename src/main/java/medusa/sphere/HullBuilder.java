package medusa.sphere;

import java.util.Arrays;
import medusa.work.Progress;

/**
 * The convex hull of sites on the sphere, by insertion and flips. Seen from the first site, it is a
 * Delaunay triangulation of the plane, so a walk finds each new site with the same test that flips.
 *
 * <p>Triangle t has the half-edges 3t to 3t + 2, counterclockwise from outside.
 */
final class HullBuilder {
  /** Until three axes are in, the hull may have coplanar triangles, which mislead a walk. */
  private static final int SEARCHED = 6;

  private final Directions directions;
  // Vertices are numbered as they are inserted, so that neighbors are near in memory.
  private final int[] sites;
  private final double[] xyz;
  private final int[] origins;
  private final int[] twins;
  private int size;
  private int[] stack = new int[64];

  /** Takes three sites or more, in their order. Of axes, the first six are three and their ends. */
  HullBuilder(Directions directions, int[] sites, Progress progress) {
    this.directions = directions;
    this.sites = sites;
    double[] all = directions.coordinates();
    xyz = new double[3 * sites.length];
    Arrays.setAll(xyz, i -> all[3 * sites[i / 3] + i % 3]);
    origins = new int[6 * sites.length - 12];
    twins = new int[origins.length];
    System.arraycopy(new int[] {0, 1, 2, 1, 0, 2}, 0, origins, 0, 6);
    System.arraycopy(new int[] {3, 5, 4, 0, 2, 1}, 0, twins, 0, 6);
    size = 6;
    for (int vertex = 3; vertex < sites.length; vertex++) {
      if (vertex % (1 << 12) == 0) {
        progress.checkCanceled();
        progress.report("Triangulating", (double) vertex / sites.length);
      }
      insert(vertex, vertex < SEARCHED ? search(vertex) : walk(vertex));
    }
    Arrays.setAll(origins, edge -> sites[origins[edge]]);
  }

  /** The site at which each half-edge starts. */
  int[] origins() {
    return origins;
  }

  int[] twins() {
    return twins;
  }

  static int next(int edge) {
    return edge % 3 == 2 ? edge - 2 : edge + 1;
  }

  static int previous(int edge) {
    return edge % 3 == 0 ? edge + 2 : edge - 1;
  }

  private int inCap(int a, int b, int c, int d) {
    int sign = CapTests.roundedInCap(xyz, a, b, c, d);
    return sign != 0 ? sign : CapTests.inCap(directions, sites[a], sites[b], sites[c], sites[d]);
  }

  private int search(int vertex) {
    int edge = 0;
    while (inCap(origins[edge], origins[edge + 1], origins[edge + 2], vertex) <= 0) {
      edge += 3;
    }
    return edge;
  }

  /** A half-edge of a triangle whose cap holds the vertex. */
  private int walk(int vertex) {
    int edge = size - 3;
    for (int corner = size - 3; corner < size; corner++) {
      if (origins[corner] == 0) {
        edge = twins[next(corner)];
      }
    }
    if (isBeyond(edge, vertex)) {
      edge = twins[edge];
    }
    while (origins[previous(edge)] != 0) {
      if (isBeyond(next(edge), vertex)) {
        edge = twins[next(edge)];
      } else if (isBeyond(previous(edge), vertex)) {
        edge = twins[previous(edge)];
      } else {
        break;
      }
    }
    return edge;
  }

  private boolean isBeyond(int edge, int vertex) {
    return inCap(0, origins[edge], origins[next(edge)], vertex) < 0;
  }

  /** Each triangle at the new vertex has it last, so its first half-edge is the one to test. */
  private void insert(int vertex, int within) {
    int first = within - within % 3;
    int second = size;
    int third = size + 3;
    size += 6;
    int a = origins[first];
    int b = origins[first + 1];
    int c = origins[first + 2];
    set(second, b, c, vertex, twins[first + 1]);
    set(third, c, a, vertex, twins[first + 2]);
    origins[first + 2] = vertex;
    link(first + 1, second + 2);
    link(second + 1, third + 2);
    link(third + 1, first + 2);
    stack[0] = first;
    stack[1] = second;
    stack[2] = third;
    for (int count = 3; count > 0; ) {
      int edge = stack[count - 1];
      int twin = twins[edge];
      if (inCap(origins[edge + 1], origins[edge], origins[previous(twin)], vertex) > 0) {
        if (count == stack.length) {
          stack = Arrays.copyOf(stack, 2 * count);
        }
        stack[count++] = flip(edge, twin, vertex);
      } else {
        count--;
      }
    }
  }

  /** Returns the first half-edge of the twin's triangle. */
  private int flip(int edge, int twin, int vertex) {
    int other = twin - twin % 3;
    int apex = origins[previous(twin)];
    int before = twins[next(twin)];
    int after = twins[previous(twin)];
    set(other, apex, origins[edge + 1], vertex, after);
    link(other + 1, twins[edge + 1]);
    origins[edge + 1] = apex;
    link(edge, before);
    link(edge + 1, other + 2);
    return other;
  }

  private void set(int edge, int a, int b, int c, int twin) {
    origins[edge] = a;
    origins[edge + 1] = b;
    origins[edge + 2] = c;
    link(edge, twin);
  }

  private void link(int one, int other) {
    twins[one] = other;
    twins[other] = one;
  }
}
