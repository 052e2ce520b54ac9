package medusa.delaunay;

import static medusa.delaunay.Triangulation.NONE;
import static medusa.delaunay.Triangulation.facet;
import static medusa.delaunay.Triangulation.indexOf;
import static medusa.delaunay.Triangulation.simplexOf;

import medusa.work.Internal;

/**
 * Retriangulates the four or five vertices of two neighboring top simplices the other way: a 2-2,
 * 2-3 or 3-2 flip, a 3-1 or 4-1 flip, which hides a vertex, or the reverse of that. The vertices
 * fall into the face that enters and the face that leaves. Each old top simplex lacks one vertex of
 * the first, and each new top simplex one of the second.
 */
@Internal
public final class Flip {
  private final Triangulation triangulation;
  private final int[] vertices = new int[5];
  private final int[] oldSimplices = new int[4];
  private final int[] newSimplices = new int[4];
  private int oldCount;
  private int newCount;

  public Flip(Triangulation triangulation) {
    this.triangulation = triangulation;
  }

  /** Flips away a facet whose two top simplices have just come to share their circumsphere. */
  public void apply(int facet) {
    classify(facet);
    replace();
  }

  /** Splits a top simplex at a hidden point within it, which has just reached its sphere. */
  public void split(int simplex, int copy) {
    // As in classify, this keeps the top simplices near the box.
    triangulation.translate(simplex, -triangulation.offsets().shift(copy));
    vertices[0] = triangulation.offsets().point(copy);
    oldSimplices[0] = simplex;
    oldCount = 1;
    newCount = triangulation.dimension() + 1;
    for (int i = 0; i < newCount; i++) {
      vertices[1 + i] = triangulation.vertex(simplex, i);
    }
    replace();
  }

  private void replace() {
    for (int n = 0; n < newCount; n++) {
      int leaving = triangulation.find(oldSimplices[0], vertices[oldCount + n]);
      newSimplices[n] = triangulation.cone(facet(oldSimplices[0], leaving), vertices[0]);
    }
    for (int n = 0; n < newCount; n++) {
      int leaving = vertices[oldCount + n];
      for (int o = 0; o < oldCount; o++) {
        triangulation.glue(
            opposite(newSimplices[n], vertices[o]),
            triangulation.mirror(opposite(oldSimplices[o], leaving)));
      }
      for (int m = 0; m < n; m++) {
        triangulation.glue(
            opposite(newSimplices[n], vertices[oldCount + m]), opposite(newSimplices[m], leaving));
      }
    }
    for (int o = 0; o < oldCount; o++) {
      triangulation.release(oldSimplices[o]);
    }
  }

  /**
   * No geometry is needed: three top simplices flip to two if and only if the five vertices span a
   * third.
   */
  private void classify(int facet) {
    int simplex = simplexOf(facet);
    // Without this translation, top simplices would drift away from the box, flip by flip.
    triangulation.translate(simplex, -triangulation.offsets().shift(triangulation.apex(facet)));
    int beyond = triangulation.beyond(facet);
    vertices[0] = beyond;
    oldSimplices[0] = simplex;
    oldCount = 1;
    int back = triangulation.dimension() + 1;
    for (int i = 0; i <= triangulation.dimension(); i++) {
      int mirror = triangulation.mirror(facet(simplex, i));
      if (i == indexOf(facet)
          || mirror != NONE && triangulation.beyond(facet(simplex, i)) == beyond) {
        vertices[oldCount] = triangulation.vertex(simplex, i);
        oldSimplices[oldCount++] = simplexOf(mirror);
      } else {
        vertices[back--] = triangulation.vertex(simplex, i);
      }
    }
    newCount = triangulation.dimension() + 2 - oldCount;
  }

  private int opposite(int simplex, int vertex) {
    return facet(simplex, triangulation.find(simplex, vertex));
  }

  /** Those of the last flip: first the {@link #oldCount()} of the face that entered. */
  public int[] vertices() {
    return vertices;
  }

  public int oldCount() {
    return oldCount;
  }

  public int oldSimplex(int i) {
    return oldSimplices[i];
  }

  public int newCount() {
    return newCount;
  }

  public int newSimplex(int i) {
    return newSimplices[i];
  }
}
