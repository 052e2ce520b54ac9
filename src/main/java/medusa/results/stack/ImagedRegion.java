package medusa.results.stack;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.space.Lattice;
import medusa.tracks.Spot;

/** The part of a periodic space that a drawn stack shows. It starts at 0,0,0. */
final class ImagedRegion {
  private final Lattice lattice;
  private final double margin;
  private final double[] sides = new double[3];
  private final List<double[]> translations = new ArrayList<>();

  /**
   * @param box repeats in all directions of space, or of the plane z = 0
   * @param margin how far outside the field a copy still shows
   */
  ImagedRegion(Lattice box, double margin) {
    this.margin = margin;
    lattice = Lattice.ofEdges(new double[3], box.edges());
    double[] edges = box.edges();
    // If each edge brings in one more axis, a brick holds every place once, however it is sheared.
    boolean stepped =
        IntStream.range(0, edges.length).allMatch(i -> i % 3 <= i / 3 || edges[i] == 0);
    for (int i = 0; i < edges.length; i++) {
      double along = stepped ? i % 3 == i / 3 ? edges[i] : 0 : box.reducedEdge(i / 3)[i % 3];
      sides[i % 3] += Math.abs(along);
    }
    addTranslations(new double[3], 0);
  }

  /** Those that may take a place from the reduced cell into the field. */
  private void addTranslations(double[] sum, int edge) {
    if (edge == lattice.rank()) {
      translations.add(sum);
      return;
    }
    DoubleSummaryStatistics range =
        IntStream.range(0, 8)
            .mapToDouble(bits -> lattice.fraction(corner(bits), edge))
            .summaryStatistics();
    double[] step = lattice.reducedEdge(edge);
    for (double times = Math.floor(range.getMin()); times <= range.getMax(); times++) {
      double[] next = sum.clone();
      for (int axis = 0; axis < 3; axis++) {
        next[axis] += times * step[axis];
      }
      addTranslations(next, edge + 1);
    }
  }

  private double[] corner(int bits) {
    return IntStream.range(0, 3)
        .mapToDouble(axis -> (bits >> axis & 1) == 0 ? -margin : sides[axis] + margin)
        .toArray();
  }

  /** The number of voxels along an axis, which across a plane is 1. */
  int voxels(int axis, double voxel) {
    return (int) Math.max(1, Math.ceil(sides[axis] / voxel));
  }

  /** Those of a spot that show. */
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
