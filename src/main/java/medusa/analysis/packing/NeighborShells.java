package medusa.analysis.packing;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import medusa.delaunay.PointCloud;
import medusa.space.KdTree;
import medusa.space.Lattice;
import medusa.space.LatticeCopies;
import medusa.work.Indices;
import medusa.work.Quantile;

/** The nearest neighbors of particles. In a small box, these may be several copies of one. */
final class NeighborShells {
  /**
   * The neighbors of one particle, the nearest first.
   *
   * @param vectors the way to each
   */
  record Shell(int[] particles, double[] vectors) {}

  /** Two more than the largest template has, since noise changes their order. */
  private static final int MOST = 16;

  private static final int MOST_IN_PLANE = 8;

  /** In spacings. */
  private static final double REACH = 2.5;

  private static final int SAMPLE = 500;

  /** A neighbor this much nearer than the farthest of a shell is taken for a duplicate. */
  private static final double SAME = 1e-3;

  private final int most;
  private final double reach;
  private final double[] centers;
  private final double[] copies;
  private final int[] owners;
  private final KdTree tree;

  NeighborShells(PointCloud cloud, double spacing) {
    most = cloud.dimension() == 2 ? MOST_IN_PLANE : MOST;
    reach = REACH * spacing;
    Lattice lattice = cloud.lattice();
    centers = lattice.wrap(cloud.centers());
    TDoubleArrayList places = new TDoubleArrayList();
    TIntArrayList particles = new TIntArrayList();
    for (int i = 0; i < cloud.size() && lattice.isPeriodic(); i++) {
      int particle = i;
      LatticeCopies.forEachNearCell(
          lattice,
          Arrays.copyOfRange(centers, 3 * i, 3 * i + 3),
          reach,
          (copy, steps) -> {
            places.add(copy);
            particles.add(particle);
          });
    }
    copies = lattice.isPeriodic() ? places.toArray() : centers;
    owners = lattice.isPeriodic() ? particles.toArray() : Indices.upTo(cloud.size());
    tree = new KdTree(Lattice.NONE, copies, Indices.upTo(owners.length));
  }

  /**
   * The median distance to the nearest neighbor that is no duplicate, or 0 if there is none. It
   * needs no diameter, and follows a sample that swells.
   */
  static double spacing(PointCloud cloud) {
    int size = cloud.size();
    double period = cloud.lattice().shortest();
    KdTree.Search search =
        new KdTree(cloud.lattice(), cloud.centers(), Indices.upTo(size)).search(MOST);
    double[] nearest =
        IntStream.range(0, Math.min(size, SAMPLE))
            .mapToDouble(
                i -> {
                  int particle = (int) ((long) i * size / Math.min(size, SAMPLE));
                  int found = search.around(cloud.centers(), particle, Double.POSITIVE_INFINITY);
                  double[] distances = search.distances();
                  // Among few, the farthest may be a stray, or a duplicate itself.
                  double far =
                      found == MOST ? distances[found - 1] : Double.isFinite(period) ? period : 0;
                  return Arrays.stream(distances)
                      .filter(distance -> distance > SAME * far)
                      .reduce(period, Math::min);
                })
            .filter(Double::isFinite)
            .toArray();
    return nearest.length == 0 ? 0 : Quantile.lowerMedian(nearest);
  }

  /** For one thread. */
  KdTree.Search search() {
    KdTree.Search search = tree.search(most);
    search.skipWithin(SAME * reach);
    return search;
  }

  Shell around(int particle, KdTree.Search search) {
    int count = search.around(centers, particle, reach);
    Shell shell = new Shell(new int[count], new double[3 * count]);
    for (int rank = 0; rank < count; rank++) {
      int copy = search.point(rank);
      shell.particles[rank] = owners[copy];
      for (int axis = 0; axis < 3; axis++) {
        shell.vectors[3 * rank + axis] = copies[3 * copy + axis] - centers[3 * particle + axis];
      }
    }
    return shell;
  }
}
