package medusa.delaunay;

import java.util.Arrays;
import medusa.space.PeriodicOffsets;
import medusa.work.Internal;

/**
 * The combinatorics of a triangulated triangle or tetrahedron, whose corners are the first
 * vertices: the sentinels. A cell is a triangle in the plane and a tetrahedron in space. A facet is
 * named {@code 4 * cell + i} by a cell and the index of the vertex that it lacks.
 *
 * <p>Or it is <i>folded</i>: it triangulates a torus, with one copy of each cell, and has no such
 * corners. The vertices are then {@link PeriodicOffsets}, of distinct points within a cell. Each
 * cell stands for all its translates, and may be stored as any of them.
 */
@Internal
public final class Triangulation {
  /** The mirror of a facet on the outer boundary, and the vertices of an unused cell. */
  public static final int NONE = -1;

  private final int dimension;
  private final PeriodicOffsets images;
  private final int sentinels;
  private int[] cellOfVertex;
  // Four vertices, then four mirrors, so that a cell fills half a cache line.
  private int[] cells;
  private int cellLimit;
  private int firstFree = NONE;

  /** Starts as the one cell of the sentinels, which must be positively oriented. */
  public Triangulation(int dimension, int vertexCount) {
    this(dimension, vertexCount, PeriodicOffsets.NONE);
    clear();
  }

  /** Starts with no cell. */
  Triangulation(int dimension, int vertexCount, PeriodicOffsets images) {
    this.dimension = dimension;
    this.images = images;
    sentinels = dimension + 1;
    cellOfVertex = new int[vertexCount];
    cells = new int[room(dimension, vertexCount)];
  }

  public Triangulation(Triangulation original) {
    this(original, original.sentinels, original.vertexLimit());
  }

  /** A copy in which so many of the first vertices are sentinels. */
  public Triangulation(Triangulation original, int sentinels, int vertexCount) {
    dimension = original.dimension;
    images = original.images;
    this.sentinels = sentinels;
    cellOfVertex = Arrays.copyOf(original.cellOfVertex, vertexCount);
    cells =
        Arrays.copyOf(
            original.cells, Math.max(8 * original.cellLimit, room(dimension, vertexCount)));
    cellLimit = original.cellLimit;
    firstFree = original.firstFree;
  }

  private static int room(int dimension, int vertexCount) {
    return 8 * (16 + (dimension == 2 ? 2 : 7) * vertexCount);
  }

  /** Goes back to the one cell of the sentinels. */
  void clear() {
    Arrays.fill(cells, 0, 8, NONE);
    for (int i = 0; i <= dimension; i++) {
      cells[i] = i;
      cellOfVertex[i] = 0;
    }
    cellLimit = 1;
    firstFree = NONE;
  }

  void makeRoomFor(int vertex) {
    if (vertex >= cellOfVertex.length) {
      cellOfVertex = Arrays.copyOf(cellOfVertex, 2 * vertex);
    }
  }

  public static int facet(int cell, int index) {
    return 4 * cell + index;
  }

  public static int cellOf(int facet) {
    return facet >> 2;
  }

  public static int indexOf(int facet) {
    return facet & 3;
  }

  public int dimension() {
    return dimension;
  }

  /** All cells are numbered below this, with unused numbers between them. */
  public int cellLimit() {
    return cellLimit;
  }

  /** All vertices are numbered below this. */
  int vertexLimit() {
    return cellOfVertex.length;
  }

  public boolean isUsed(int cell) {
    return cells[8 * cell] != NONE;
  }

  public boolean isSentinel(int vertex) {
    return images.point(vertex) < sentinels;
  }

  /** The number of the first vertex that is none. */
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

  public int vertex(int cell, int index) {
    return cells[8 * cell + index];
  }

  /** The vertex that a facet's cell has beyond the facet. */
  public int apex(int facet) {
    return vertex(cellOf(facet), indexOf(facet));
  }

  /** The same facet as its other cell names it, or {@link #NONE}. */
  public int mirror(int facet) {
    return cells[8 * cellOf(facet) + 4 + indexOf(facet)];
  }

  /** Those of a folded triangulation, and else none. */
  public PeriodicOffsets images() {
    return images;
  }

  public boolean isFolded() {
    return images != PeriodicOffsets.NONE;
  }

  /** What takes the cell beyond a facet to its place beside the facet's own. */
  public int shift(int facet) {
    if (!isFolded()) {
      return 0;
    }
    int shared = vertex(cellOf(facet), indexOf(facet) == 0 ? 1 : 0);
    int other = cellOf(mirror(facet));
    return shared - vertex(other, find(other, shared));
  }

  /** The apex of a facet's mirror, as it lies beside the facet's own cell. */
  public int beyond(int facet) {
    return apex(mirror(facet)) + shift(facet);
  }

  /** Stores the cell beyond a facet as it lies beside the facet's own. */
  void align(int facet) {
    translate(cellOf(mirror(facet)), shift(facet));
  }

  void translate(int cell, int shift) {
    for (int i = 0; i <= dimension && shift != 0; i++) {
      cells[8 * cell + i] += shift;
    }
  }

  /** The index in a cell of a vertex, or of another image of its point, or {@link #NONE}. */
  public int find(int cell, int vertex) {
    int at = 8 * cell;
    return (images.point(cells[at] ^ vertex) == 0 ? 1 : 0)
        + (images.point(cells[at + 1] ^ vertex) == 0 ? 2 : 0)
        + (images.point(cells[at + 2] ^ vertex) == 0 ? 3 : 0)
        + (images.point(cells[at + 3] ^ vertex) == 0 ? 4 : 0)
        - 1;
  }

  int anyCell() {
    int cell = 0;
    while (!isUsed(cell)) {
      cell++;
    }
    return cell;
  }

  public int anyCellAt(int vertex) {
    return cellOfVertex[images.point(vertex)];
  }

  /** False for a point that was never inserted, was removed, or is hidden by others. */
  public boolean hasVertex(int vertex) {
    int cell = anyCellAt(vertex);
    return cell < cellLimit && isUsed(cell) && find(cell, vertex) != NONE;
  }

  /** Writes the cell's vertices, positively oriented, into an array of at least four. */
  public void copyCell(int cell, int[] vertices) {
    int at = 8 * cell;
    vertices[0] = cells[at];
    vertices[1] = cells[at + 1];
    vertices[2] = cells[at + 2];
    vertices[3] = cells[at + 3];
  }

  /** Turns the first vertices of an array into the points that they are images of. */
  public void toPoints(int[] vertices, int count) {
    for (int i = 0; i < count; i++) {
      vertices[i] = images.point(vertices[i]);
    }
  }

  /** Writes the facet's vertices, then its apex, into an array of at least four. */
  public void copyFacet(int facet, int[] vertices) {
    copyCell(cellOf(facet), vertices);
    vertices[indexOf(facet)] = vertices[dimension];
    vertices[dimension] = apex(facet);
  }

  /** A new cell like the facet's, with another apex and no neighbors yet. */
  int cone(int facet, int apex) {
    int at = 8 * cellOf(facet);
    int index = indexOf(facet);
    return add(
        index == 0 ? apex : cells[at],
        index == 1 ? apex : cells[at + 1],
        index == 2 ? apex : cells[at + 2],
        index == 3 ? apex : cells[at + 3]);
  }

  /** A new cell with no neighbors yet. In the plane, the last vertex is {@link #NONE}. */
  int add(int a, int b, int c, int d) {
    int cell = firstFree;
    if (cell == NONE) {
      cell = cellLimit++;
      if (8 * cellLimit > cells.length) {
        cells = Arrays.copyOf(cells, Math.multiplyExact(12, cellLimit));
      }
    } else {
      firstFree = cells[8 * cell + 1];
    }
    int at = 8 * cell;
    cells[at] = a;
    cells[at + 1] = b;
    cells[at + 2] = c;
    cells[at + 3] = d;
    for (int i = 4; i < 8; i++) {
      cells[at + i] = NONE;
    }
    cellOfVertex[images.point(a)] = cell;
    cellOfVertex[images.point(b)] = cell;
    cellOfVertex[images.point(c)] = cell;
    if (d != NONE) {
      cellOfVertex[images.point(d)] = cell;
    }
    return cell;
  }

  void glue(int facet, int mirror) {
    point(facet, mirror);
    if (mirror != NONE) {
      point(mirror, facet);
    }
  }

  /** Sets a facet's mirror but not the way back. */
  void point(int facet, int mirror) {
    cells[8 * cellOf(facet) + 4 + indexOf(facet)] = mirror;
  }

  void release(int cell) {
    cells[8 * cell] = NONE;
    cells[8 * cell + 1] = firstFree;
    firstFree = cell;
  }
}
