package medusa.voronoi;

import java.util.Arrays;
import java.util.BitSet;
import medusa.space.BallVolume;
import medusa.work.Internal;

/**
 * The restricted Voronoi cells of one frame. In the plane, a volume is an area, and a surface or an
 * area is a length. Of several cells at one place, the largest or first gets all. The others get
 * zeros, as do particles that the weights of others hide.
 *
 * @param surface the free surface and all contacts together, also those to walls
 * @param freeSurface the part of the surface that lies on the cell's ball
 * @param neighbors the number of contacts at each cell
 * @param edgeEnds the edges that were given and, only where centers nearly coincide, after them the
 *     contacts that those lack. If none were given, the Delaunay edges between balls that meet. In
 *     a periodic space, each face has an edge, also one between a cell and its own copy.
 * @param shifts which copies the edges join, as {@link VoronoiFrame#displacements} tells. Null in
 *     open space.
 * @param contactArea for each of these edges, and 0 if it is no contact
 * @param contacts the edges whose cells share a face, and not just a line or corner. Balls that
 *     just touch are a contact of area 0.
 */
@Internal
public record CellShapes(
    double[] volume,
    double[] surface,
    double[] freeSurface,
    int[] neighbors,
    int[] edgeEnds,
    int[] shifts,
    double[] contactArea,
    BitSet contacts) {
  /** With zeros, and no contacts yet. */
  static CellShapes blank(int count, NeighborPairs edges) {
    return new CellShapes(
        new double[count],
        new double[count],
        new double[count],
        new int[count],
        edges.ends(),
        edges.shifts(),
        new double[edges.count()],
        new BitSet(edges.count()));
  }

  /** The same with the volumes of the cells' own radii. A hidden cell still has none. */
  public CellShapes withVolumesOf(Balls balls) {
    double[] own = new double[volume.length];
    Arrays.setAll(
        own, cell -> volume[cell] == 0 ? 0 : BallVolume.of(balls.radii()[cell], balls.dimension()));
    return new CellShapes(
        own, surface, freeSurface, neighbors, edgeEnds, shifts, contactArea, contacts);
  }

  NeighborPairs edges() {
    return new NeighborPairs(edgeEnds, shifts);
  }
}
