package medusa.results.stack;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.space.BoundingBox;
import medusa.space.Lattice;
import medusa.space.LatticeCopies;
import medusa.tracks.Spot;

/** The part of a periodic space that a drawn stack shows. It starts at 0,0,0. */
final class ImagedRegion {
  private final Lattice lattice;
  private final double margin;
  private final double[] sides = new double[3];

  /** The lattice translations that may take a wrapped place into the region. */
  private final List<double[]> translations;

  /**
   * @param box repeats in all directions of space, or of the plane z = 0
   * @param margin how far outside the region a copy still shows
   */
  ImagedRegion(Lattice box, double margin) {
    this.margin = margin;
    lattice = Lattice.ofEdges(new double[3], box.edges());
    double[] edges = box.edges();
    // If the edges form a triangular matrix, the cuboid of its diagonal holds every place once.
    boolean stepped =
        IntStream.range(0, edges.length).allMatch(i -> i % 3 <= i / 3 || edges[i] == 0);
    for (int i = 0; i < edges.length; i++) {
      double along = stepped ? i % 3 == i / 3 ? edges[i] : 0 : box.reducedEdge(i / 3)[i % 3];
      sides[i % 3] += Math.abs(along);
    }
    BoundingBox fractions =
        new BoundingBox(new double[3], sides).grown(margin).alongReducedEdges(lattice);
    translations =
        LatticeCopies.translations(
            lattice, edge -> Math.floor(fractions.low()[edge]), edge -> fractions.high()[edge]);
  }

  /** The number of voxels along an axis, which across a plane is 1. */
  int voxels(int axis, double voxel) {
    return (int) Math.max(1, Math.ceil(sides[axis] / voxel));
  }

  /** The copies of a spot that show. */
  Stream<Spot> copies(Spot spot) {
    double[] place = lattice.wrap(spot.place());
    return translations.stream()
        .filter(
            by ->
                shows(place[0] + by[0], 0)
                    && shows(place[1] + by[1], 1)
                    && shows(place[2] + by[2], 2))
        .map(
            by ->
                new Spot(
                    spot.frame(),
                    place[0] + by[0],
                    place[1] + by[1],
                    place[2] + by[2],
                    spot.type()));
  }

  private boolean shows(double coordinate, int axis) {
    return coordinate > -margin && coordinate < sides[axis] + margin;
  }
}
