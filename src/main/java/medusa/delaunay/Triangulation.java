package medusa.delaunay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import medusa.space.PeriodicOffsets;
import medusa.work.Internal;

/**
 * The combinatorics of a triangulation. It stores the <i>top simplices</i>, which are triangles in
 * the plane and tetrahedra in space. A facet is named {@code 4 * simplex + i} by a top simplex and
 * the index of the vertex that it lacks.
 *
 * <p>In open space, it fills one large simplex, whose corners are the first vertices: the
 * <i>sentinels</i>.
 *
 * <p>Or it is <i>folded</i>: it triangulates a torus, with one copy of each top simplex, and has no
 * such corners. The vertices are then copies (see {@link PeriodicOffsets}), of distinct points
 * within a top simplex. Each top simplex stands for all its translates, and may be stored as any of
 * them.
 */
@Internal
public final class Triangulation {
  /** The mirror of a facet on the outer boundary, and the vertices of an unused top simplex. */
  public static final int NONE = -1;

  private final int dimension;
  private final PeriodicOffsets offsets;
  private final int sentinels;
  private int[] simplexOfVertex;
  // Four vertices, then four mirrors, so that a top simplex fills half a cache line.
  private int[] simplices;
  private int simplexLimit;
  private int firstFree = NONE;

  /** Starts as the one top simplex of the sentinels, which must be positively oriented. */
  public Triangulation(int dimension, int vertexCount) {
    this(dimension, vertexCount, PeriodicOffsets.NONE);
    clear();
  }

  /** Starts with no top simplex. */
  Triangulation(int dimension, int vertexCount, PeriodicOffsets offsets) {
    this.dimension = dimension;
    this.offsets = offsets;
    sentinels = dimension + 1;
    simplexOfVertex = new int[vertexCount];
    simplices = new int[room(dimension, vertexCount)];
  }

  public Triangulation(Triangulation original) {
    this(original, original.sentinels, original.vertexLimit());
  }

  /** A copy in which so many of the first vertices are sentinels. */
  public Triangulation(Triangulation original, int sentinels, int vertexCount) {
    dimension = original.dimension;
    offsets = original.offsets;
    this.sentinels = sentinels;
    simplexOfVertex = Arrays.copyOf(original.simplexOfVertex, vertexCount);
    simplices =
        Arrays.copyOf(
            original.simplices, Math.max(8 * original.simplexLimit, room(dimension, vertexCount)));
    simplexLimit = original.simplexLimit;
    firstFree = original.firstFree;
  }

  private static int room(int dimension, int vertexCount) {
    return 8 * usualSimplices(dimension, vertexCount + vertexCount / 256);
  }

  /** A little more than the top simplices that so many evenly spread vertices add. */
  static int usualSimplices(int dimension, int vertexCount) {
    return 16 + (dimension == 2 ? 2 : 7) * vertexCount;
  }

  /** Unused numbers of top simplices: a list of released ones, and a range of new ones. */
  record Loan(int firstFree, int from, int to) {}

  /** Shares the original's top simplices, and numbers its new ones from a loan. */
  Triangulation(Triangulation original, Loan loan) {
    dimension = original.dimension;
    offsets = original.offsets;
    sentinels = original.sentinels;
    simplexOfVertex = original.simplexOfVertex;
    simplices = original.simplices;
    firstFree = loan.firstFree;
    simplexLimit = loan.from;
  }

  /** Sets so many numbers aside for each of some threads. */
  List<Loan> lend(int[] counts) {
    List<Loan> loans = new ArrayList<>();
    for (int count : counts) {
      int first = firstFree;
      int last = NONE;
      int missing = count;
      for (; missing > 0 && firstFree != NONE; missing--) {
        last = firstFree;
        firstFree = simplices[8 * last + 1];
      }
      if (last != NONE) {
        simplices[8 * last + 1] = NONE;
      }
      loans.add(new Loan(first, simplexLimit, simplexLimit + missing));
      simplexLimit += missing;
    }
    if (8L * simplexLimit > simplices.length) {
      simplices = Arrays.copyOf(simplices, Math.multiplyExact(9, simplexLimit));
    }
    return loans;
  }

  /** Releases what a view has left of its loan. */
  void takeBack(Triangulation view, Loan loan) {
    for (int simplex = loan.to - 1; simplex >= view.simplexLimit; simplex--) {
      release(simplex);
    }
    for (int simplex = view.firstFree; simplex != NONE; ) {
      int next = simplices[8 * simplex + 1];
      release(simplex);
      simplex = next;
    }
  }

  /** Goes back to the one top simplex of the sentinels. */
  public void clear() {
    Arrays.fill(simplices, 0, 8, NONE);
    for (int i = 0; i <= dimension; i++) {
      simplices[i] = i;
      simplexOfVertex[i] = 0;
    }
    simplexLimit = 1;
    firstFree = NONE;
  }

  public void makeRoomFor(int vertex) {
    if (vertex >= simplexOfVertex.length) {
      simplexOfVertex = Arrays.copyOf(simplexOfVertex, 2 * vertex);
    }
  }

  public static int facet(int simplex, int index) {
    return 4 * simplex + index;
  }

  public static int simplexOf(int facet) {
    return facet >> 2;
  }

  public static int indexOf(int facet) {
    return facet & 3;
  }

  public int dimension() {
    return dimension;
  }

  /** All top simplices are numbered below this, with unused numbers between them. */
  public int simplexLimit() {
    return simplexLimit;
  }

  /** All vertices are numbered below this. */
  int vertexLimit() {
    return simplexOfVertex.length;
  }

  public boolean isUsed(int simplex) {
    return simplices[8 * simplex] != NONE;
  }

  public boolean isSentinel(int vertex) {
    return offsets.point(vertex) < sentinels;
  }

  /** The number of sentinels, and so that of the first other vertex. */
  public int sentinels() {
    return sentinels;
  }

  /** Whether one of the first {@code count} vertices is a sentinel. */
  public boolean hasSentinel(int[] vertices, int count) {
    for (int i = 0; i < count; i++) {
      if (isSentinel(vertices[i])) {
        return true;
      }
    }
    return false;
  }

  /** A bit for each index at which a top simplex has a sentinel. */
  int sentinelBits(int simplex) {
    int at = 8 * simplex;
    // The signs of differences stand in for comparisons, whose branches could not be predicted.
    return (offsets.point(simplices[at]) - sentinels >>> 31
            | offsets.point(simplices[at + 1]) - sentinels >>> 31 << 1
            | offsets.point(simplices[at + 2]) - sentinels >>> 31 << 2
            | offsets.point(simplices[at + 3]) - sentinels >>> 31 << 3)
        & (2 << dimension) - 1;
  }

  /** A bit for each facet of a top simplex that leads to one of a higher number. */
  int higherBits(int simplex) {
    int at = 8 * simplex + 4;
    return simplex - simplexOf(simplices[at]) >>> 31
        | simplex - simplexOf(simplices[at + 1]) >>> 31 << 1
        | simplex - simplexOf(simplices[at + 2]) >>> 31 << 2
        | simplex - simplexOf(simplices[at + 3]) >>> 31 << 3;
  }

  public int vertex(int simplex, int index) {
    return simplices[8 * simplex + index];
  }

  /** The vertex of a facet's top simplex that the facet lacks. */
  int apex(int facet) {
    return vertex(simplexOf(facet), indexOf(facet));
  }

  /** The same facet as its other top simplex names it, or {@link #NONE}. */
  public int mirror(int facet) {
    return simplices[8 * simplexOf(facet) + 4 + indexOf(facet)];
  }

  /** How copies are numbered. Unless it is folded, there are none. */
  public PeriodicOffsets offsets() {
    return offsets;
  }

  public boolean isFolded() {
    return offsets != PeriodicOffsets.NONE;
  }

  /** The shift that moves the top simplex beyond a facet next to the facet's own. */
  public int shift(int facet) {
    if (!isFolded()) {
      return 0;
    }
    int shared = vertex(simplexOf(facet), indexOf(facet) == 0 ? 1 : 0);
    int other = simplexOf(mirror(facet));
    return shared - vertex(other, find(other, shared));
  }

  /** The apex of a facet's mirror, as it lies beside the facet's own top simplex. */
  public int beyond(int facet) {
    return apex(mirror(facet)) + shift(facet);
  }

  /** Stores the top simplex beyond a facet as it lies beside the facet's own. */
  void align(int facet) {
    translate(simplexOf(mirror(facet)), shift(facet));
  }

  void translate(int simplex, int shift) {
    for (int i = 0; i <= dimension && shift != 0; i++) {
      simplices[8 * simplex + i] += shift;
    }
  }

  /** The index in a top simplex of a vertex, or of another copy of its point, or {@link #NONE}. */
  public int find(int simplex, int vertex) {
    int at = 8 * simplex;
    // At most one of the four matches, so a sum gives its index without a branch.
    return (offsets.point(simplices[at] ^ vertex) == 0 ? 1 : 0)
        + (offsets.point(simplices[at + 1] ^ vertex) == 0 ? 2 : 0)
        + (offsets.point(simplices[at + 2] ^ vertex) == 0 ? 3 : 0)
        + (offsets.point(simplices[at + 3] ^ vertex) == 0 ? 4 : 0)
        - 1;
  }

  int anySimplex() {
    int simplex = 0;
    while (!isUsed(simplex)) {
      simplex++;
    }
    return simplex;
  }

  public int anySimplexAt(int vertex) {
    return simplexOfVertex[offsets.point(vertex)];
  }

  /** False for a point that was never inserted, was removed, or is hidden by others. */
  public boolean hasVertex(int vertex) {
    int simplex = anySimplexAt(vertex);
    return simplex < simplexLimit && isUsed(simplex) && find(simplex, vertex) != NONE;
  }

  /** Writes the top simplex's vertices, positively oriented, into an array of at least four. */
  public void copySimplex(int simplex, int[] vertices) {
    int at = 8 * simplex;
    vertices[0] = simplices[at];
    vertices[1] = simplices[at + 1];
    vertices[2] = simplices[at + 2];
    vertices[3] = simplices[at + 3];
  }

  /** Turns the first vertices of an array into the points that they are copies of. */
  void toPoints(int[] vertices, int count) {
    for (int i = 0; i < count; i++) {
      vertices[i] = offsets.point(vertices[i]);
    }
  }

  /** Writes the facet's vertices, then its apex, into an array of at least four. */
  public void copyFacet(int facet, int[] vertices) {
    copySimplex(simplexOf(facet), vertices);
    vertices[indexOf(facet)] = vertices[dimension];
    vertices[dimension] = apex(facet);
  }

  /** A new top simplex like the facet's, with another apex and no neighbors yet. */
  int cone(int facet, int apex) {
    int at = 8 * simplexOf(facet);
    int index = indexOf(facet);
    return add(
        index == 0 ? apex : simplices[at],
        index == 1 ? apex : simplices[at + 1],
        index == 2 ? apex : simplices[at + 2],
        index == 3 ? apex : simplices[at + 3]);
  }

  /** A new top simplex with no neighbors yet. In the plane, the last vertex is {@link #NONE}. */
  int add(int a, int b, int c, int d) {
    int simplex = firstFree;
    if (simplex == NONE) {
      simplex = simplexLimit++;
      if (8 * simplexLimit > simplices.length) {
        simplices = Arrays.copyOf(simplices, Math.multiplyExact(12, simplexLimit));
      }
    } else {
      firstFree = simplices[8 * simplex + 1];
    }
    int at = 8 * simplex;
    simplices[at] = a;
    simplices[at + 1] = b;
    simplices[at + 2] = c;
    simplices[at + 3] = d;
    for (int i = 4; i < 8; i++) {
      simplices[at + i] = NONE;
    }
    simplexOfVertex[offsets.point(a)] = simplex;
    simplexOfVertex[offsets.point(b)] = simplex;
    simplexOfVertex[offsets.point(c)] = simplex;
    if (d != NONE) {
      simplexOfVertex[offsets.point(d)] = simplex;
    }
    return simplex;
  }

  void glue(int facet, int mirror) {
    setMirror(facet, mirror);
    if (mirror != NONE) {
      setMirror(mirror, facet);
    }
  }

  /** Sets a facet's mirror but not the way back. */
  void setMirror(int facet, int mirror) {
    simplices[8 * simplexOf(facet) + 4 + indexOf(facet)] = mirror;
  }

  void release(int simplex) {
    simplices[8 * simplex] = NONE;
    simplices[8 * simplex + 1] = firstFree;
    firstFree = simplex;
  }
}
