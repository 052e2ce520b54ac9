package medusa.delaunay;

import static medusa.delaunay.Triangulation.NONE;
import static medusa.delaunay.Triangulation.cellOf;
import static medusa.delaunay.Triangulation.facet;
import static medusa.delaunay.Triangulation.indexOf;

import java.util.Arrays;
import medusa.space.PeriodicOffsets;
import medusa.work.Internal;

/** Makes a folded {@link Triangulation} of a {@link OpenPatch}. */
@Internal
public final class TorusFolding {
  private TorusFolding() {}

  /**
   * Keeps one copy of each cell. All cells at unshifted vertices must be right, and have
   * circumspheres narrower than the shortest translation.
   *
   * @param points how many the result has room for, with the sentinels' numbers
   */
  public static Triangulation of(OpenPatch patch, PeriodicOffsets images, int points) {
    Triangulation open = patch.mesh();
    int size = open.dimension() + 1;
    Triangulation folded = new Triangulation(open.dimension(), points, images);
    int[] copies = new int[open.cellLimit()];
    Arrays.fill(copies, NONE);
    int[] corners = new int[4];
    FacetGluing seams = new FacetGluing(folded);
    for (int cell = 0; cell < copies.length; cell++) {
      if (open.isUsed(cell)) {
        patch.copyCell(cell, corners);
        int leader = images.leader(corners, size);
        if (images.shift(leader) == 0 && leader >= size) {
          copies[cell] = folded.add(corners[0], corners[1], corners[2], corners[3]);
        }
      }
    }
    for (int cell = 0; cell < copies.length; cell++) {
      for (int i = 0; i < size && copies[cell] != NONE; i++) {
        int mirror = open.mirror(facet(cell, i));
        if (copies[cellOf(mirror)] == NONE) {
          seams.sew(facet(copies[cell], i));
        } else {
          folded.point(facet(copies[cell], i), facet(copies[cellOf(mirror)], indexOf(mirror)));
        }
      }
    }
    seams.checkClosed();
    return folded;
  }
}
