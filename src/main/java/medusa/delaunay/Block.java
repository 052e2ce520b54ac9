package medusa.delaunay;

import static medusa.delaunay.Triangulation.NONE;

/**
 * The vertices of one part of space, which a thread inserts while others insert theirs into the
 * same triangulation. It destroys only top simplices that it <i>owns</i>: all their vertices are
 * its own, but for one sentinel at most in space. The only others that it touches share a facet
 * with one of these, and so have too many of its vertices to share one with another block's. Hence
 * no lock is needed, and the timing of the threads changes nothing.
 */
final class Block {
  /** The label of the sentinels, which stays negative under any shift. */
  static final byte SENTINEL = -1;

  private final Triangulation triangulation;
  private final byte[] labels;
  private final int shift;
  private final int number;
  private int room;

  /**
   * @param labels for each vertex, the number of its block once it is shifted right
   * @param room how many top simplices it may add
   */
  Block(Triangulation triangulation, byte[] labels, int shift, int number, int room) {
    this.triangulation = triangulation;
    this.labels = labels;
    this.shift = shift;
    this.number = number;
    this.room = room;
  }

  /** A top simplex that it owns at one of its vertices, or {@link Triangulation#NONE}. */
  int simplexAt(int vertex) {
    if (labels[vertex] >> shift != number) {
      return NONE;
    }
    int simplex = triangulation.anySimplexAt(vertex);
    return ownsCarefully(simplex) ? simplex : NONE;
  }

  /** For a top simplex that it owns, or one beside that. */
  boolean owns(int simplex) {
    int differing =
        blockAt(simplex, 0) ^ number
            | blockAt(simplex, 1) ^ number
            | blockAt(simplex, 2) ^ number
            | blockAt(simplex, triangulation.dimension()) ^ number;
    return differing == 0 || ownsCarefully(simplex);
  }

  private int blockAt(int simplex, int index) {
    return labels[triangulation.offsets().point(triangulation.vertex(simplex, index))] >> shift;
  }

  /**
   * May be asked of any number, also of one that another thread is changing. The first vertex is
   * then unused or a foreign one, which ends the test.
   */
  private boolean ownsCarefully(int simplex) {
    int spareSentinels = triangulation.dimension() - 2;
    for (int i = 0; i <= triangulation.dimension(); i++) {
      int vertex = triangulation.vertex(simplex, i);
      int label =
          i == 0 && vertex == NONE
              ? Integer.MAX_VALUE
              : labels[triangulation.offsets().point(vertex)];
      if (label >> shift != number && (label != SENTINEL || --spareSentinels < 0)) {
        return false;
      }
    }
    return true;
  }

  /** Takes room for so many more top simplices, if that much is left. */
  boolean claim(int count) {
    boolean fits = count <= room;
    room -= fits ? count : 0;
    return fits;
  }
}
