package medusa.delaunay;

import gnu.trove.set.TLongSet;
import gnu.trove.set.hash.TLongHashSet;
import java.util.Arrays;

/** Lists or counts the faces of one size, without their links. */
final class FaceList implements SimplexEnumerator.Visitor {
  /** A row of known edges fills one cache line, and few vertices have more higher neighbors. */
  private static final int ROW = 16;

  private final Triangulation triangulation;

  // For each vertex, the higher ones to which an edge was listed, followed by zeros.
  private final int[] rows;
  private final TLongSet overflow = new TLongHashSet();

  // Null if the faces are only counted.
  private int[] faces;
  private int count;

  private FaceList(Triangulation triangulation, int size, boolean kept) {
    this.triangulation = triangulation;
    int vertices = triangulation.vertexLimit();
    rows = new int[size < triangulation.dimension() ? ROW * vertices : 0];
    faces =
        kept ? new int[Math.multiplyExact(size, triangulation.simplexLimit() + vertices)] : null;
    new SimplexEnumerator(triangulation).forEach(size, this);
  }

  /** The vertices of the faces that have this many, which are two or more. */
  static int[] of(Triangulation triangulation, int size) {
    FaceList list = new FaceList(triangulation, size, true);
    return Arrays.copyOf(list.faces, size * list.count);
  }

  static int count(Triangulation triangulation, int size) {
    return new FaceList(triangulation, size, false).count;
  }

  @Override
  public boolean wantsLinks() {
    return false;
  }

  /** In a folded triangulation too, two points have one edge at most. */
  @Override
  public boolean wantsEdge(int one, int other) {
    int first = triangulation.offsets().point(one);
    int second = triangulation.offsets().point(other);
    int low = Math.min(first, second);
    int high = Math.max(first, second);
    for (int at = ROW * low; at < ROW * (low + 1); at++) {
      if (rows[at] == high || rows[at] == 0) {
        boolean unknown = rows[at] == 0;
        rows[at] = high;
        return unknown;
      }
    }
    return overflow.add((long) low * triangulation.vertexLimit() + high);
  }

  @Override
  public void visit(int[] face, int size, int[] link, int linkSize) {
    if (faces != null) {
      if (faces.length - size < size * count) {
        faces = Arrays.copyOf(faces, Math.addExact(faces.length, faces.length));
      }
      for (int i = 0; i < size; i++) {
        faces[size * count + i] = face[i];
      }
    }
    count++;
  }
}
