package medusa.delaunay;

import static medusa.delaunay.Triangulation.NONE;
import static medusa.delaunay.Triangulation.cellOf;
import static medusa.delaunay.Triangulation.facet;
import static medusa.delaunay.Triangulation.indexOf;

import medusa.work.Internal;

/**
 * Retriangulates the four or five vertices of two neighboring cells the other way: a 2-2, 2-3 or
 * 3-2 flip, or a 3-1 or 4-1 flip, which drops a lifted sentinel. The vertices fall into the face
 * that enters and the face that leaves. Each old cell lacks one vertex of the first, and each new
 * cell one of the second.
 */
@Internal
public final class Flip {
  private final Triangulation mesh;
  private final int[] vertices = new int[5];
  private final int[] oldCells = new int[4];
  private final int[] newCells = new int[3];
  private int oldCount;
  private int newCount;

  public Flip(Triangulation mesh) {
    this.mesh = mesh;
  }

  /** Flips away a facet whose two cells have just come to share their circumsphere. */
  public void apply(int facet) {
    classify(facet);
    for (int n = 0; n < newCount; n++) {
      int leaving = mesh.find(oldCells[0], vertices[oldCount + n]);
      newCells[n] = mesh.cone(facet(oldCells[0], leaving), vertices[0]);
    }
    for (int n = 0; n < newCount; n++) {
      int leaving = vertices[oldCount + n];
      for (int o = 0; o < oldCount; o++) {
        mesh.glue(opposite(newCells[n], vertices[o]), mesh.mirror(opposite(oldCells[o], leaving)));
      }
      for (int m = 0; m < n; m++) {
        mesh.glue(opposite(newCells[n], vertices[oldCount + m]), opposite(newCells[m], leaving));
      }
    }
    for (int o = 0; o < oldCount; o++) {
      mesh.release(oldCells[o]);
    }
  }

  /** No geometry is needed: three cells flip to two just if the five vertices span a third. */
  private void classify(int facet) {
    int cell = cellOf(facet);
    // Or else cells would drift away from the box, flip by flip.
    mesh.translate(cell, -mesh.images().shift(mesh.apex(facet)));
    int beyond = mesh.beyond(facet);
    vertices[0] = beyond;
    oldCells[0] = cell;
    oldCount = 1;
    int back = mesh.dimension() + 1;
    for (int i = 0; i <= mesh.dimension(); i++) {
      int mirror = mesh.mirror(facet(cell, i));
      if (i == indexOf(facet) || mirror != NONE && mesh.beyond(facet(cell, i)) == beyond) {
        vertices[oldCount] = mesh.vertex(cell, i);
        oldCells[oldCount++] = cellOf(mirror);
      } else {
        vertices[back--] = mesh.vertex(cell, i);
      }
    }
    newCount = mesh.dimension() + 2 - oldCount;
  }

  private int opposite(int cell, int vertex) {
    return facet(cell, mesh.find(cell, vertex));
  }

  /** Those of the last flip: first the {@link #oldCount()} of the face that entered. */
  public int[] vertices() {
    return vertices;
  }

  public int oldCount() {
    return oldCount;
  }

  public int oldCell(int i) {
    return oldCells[i];
  }

  public int newCount() {
    return newCount;
  }

  public int newCell(int i) {
    return newCells[i];
  }
}
