package medusa.delaunay;

import static medusa.delaunay.Triangulation.NONE;
import static medusa.delaunay.Triangulation.facet;
import static medusa.delaunay.Triangulation.indexOf;
import static medusa.delaunay.Triangulation.simplexOf;

import java.util.Arrays;
import medusa.space.PeriodicOffsets;

/** Makes a folded {@link Triangulation} of an {@link OpenPatch}. */
final class TorusFolding {
  private TorusFolding() {}

  /**
   * Keeps one copy of each top simplex. All top simplices at unshifted vertices must be Delaunay in
   * the periodic space, and have circumspheres narrower than the shortest translation.
   *
   * @param points how many the result has room for, with the sentinels' numbers
   */
  static Triangulation of(OpenPatch patch, PeriodicOffsets offsets, int points) {
    Triangulation open = patch.triangulation();
    int size = open.dimension() + 1;
    Triangulation folded = new Triangulation(open.dimension(), points, offsets);
    int[] copies = new int[open.simplexLimit()];
    Arrays.fill(copies, NONE);
    int[] corners = new int[4];
    FacetGluing seams = new FacetGluing(folded);
    for (int simplex = 0; simplex < copies.length; simplex++) {
      if (open.isUsed(simplex)) {
        patch.copySimplex(simplex, corners);
        int leader = offsets.leader(corners, size);
        if (offsets.shift(leader) == 0 && leader >= size) {
          copies[simplex] = folded.add(corners[0], corners[1], corners[2], corners[3]);
        }
      }
    }
    for (int simplex = 0; simplex < copies.length; simplex++) {
      for (int i = 0; i < size && copies[simplex] != NONE; i++) {
        int mirror = open.mirror(facet(simplex, i));
        if (copies[simplexOf(mirror)] == NONE) {
          seams.sew(facet(copies[simplex], i));
        } else {
          folded.setMirror(
              facet(copies[simplex], i), facet(copies[simplexOf(mirror)], indexOf(mirror)));
        }
      }
    }
    seams.checkClosed();
    return folded;
  }
}
