package medusa.kinetic;

import medusa.delaunay.Triangulation;
import medusa.exact.ExactRoot;
import medusa.space.PeriodicOffsets;

/**
 * The next root of a certificate, known to lie in an interval, and to be the first there that falls
 * or rises as {@link #falling} says.
 */
final class CertificateEvent {
  /** What the certificate watches. */
  enum Kind {
    /** That the apex beyond a facet stays outside the circumsphere. */
    FLIP,
    /** The radius of a triangle in the plane or a tetrahedron in space. */
    SIMPLEX,
    /** The radius of a facet between two top simplices that are not short. */
    FACET,
    /** The radius of an edge in space. */
    EDGE,
    /** That a hidden cell stays outside the sphere of the top simplex that holds its center. */
    UNHIDE,
    /** That a hidden cell's center does not cross a facet of that top simplex. */
    EXIT;

    private static final Kind[] ALL = values();

    static Kind of(int ordinal) {
      return ALL[ordinal];
    }
  }

  final Kind kind;
  final int size;

  /**
   * Where in the triangulation the certificate belongs. An edge has its number among the {@link
   * WatchedEdges} instead.
   */
  final int facet;

  /** How many flips and exits had happened when it was made. */
  final int stamp;

  /** Whether the certificate turns negative: for a radius event, the simplex ceases to be short. */
  boolean falling;

  double lower;
  double upper;

  /** Whether this is only a reminder to look for the root, which is not before the lower end. */
  boolean tentative;

  /** Whether the interval comes from more than plain doubles. */
  boolean tight;

  /** Null for as long as doubles suffice. */
  ExactRoot root;

  // Not an array, which would double the allocations of the busiest loop.
  private final int v0;
  private final int v1;
  private final int v2;
  private final int v3;
  private final int v4;

  CertificateEvent(Kind kind, int[] vertices, int size, int facet, int stamp) {
    this.kind = kind;
    this.size = size;
    this.facet = facet;
    this.stamp = stamp;
    v0 = vertices[0];
    v1 = vertices[1];
    v2 = vertices[2];
    v3 = vertices[3];
    v4 = vertices[4];
  }

  /** The certificate's vertices, of which the first {@link #size} count. */
  int[] vertices() {
    return new int[] {v0, v1, v2, v3, v4};
  }

  /** The hidden cell of an event of the kind UNHIDE or EXIT. */
  int hiddenCell() {
    return vertices()[kind == Kind.UNHIDE ? size - 1 : Triangulation.indexOf(facet)];
  }

  /** Whether both watch the same thing. If both are pending, they are the same root. */
  boolean repeats(CertificateEvent other, PeriodicOffsets offsets) {
    if (kind != other.kind) {
      return false;
    }
    int[] mine = vertices();
    int[] theirs = other.vertices();
    int shift = offsets.leader(mine, size) - offsets.leader(theirs, size);
    int shared = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        shared += mine[i] == theirs[j] + shift ? 1 : 0;
      }
    }
    return offsets.point(shift) == 0 && shared == size;
  }

  void place(boolean isFalling, double from, double to) {
    falling = isFalling;
    lower = from;
    upper = to;
  }

  void settleOn(ExactRoot exact) {
    exact.sharpen();
    root = exact;
    tight = true;
    falling = exact.isFalling();
    lower = exact.lower();
    upper = exact.upper();
  }
}
