package medusa.delaunay;

import java.util.Arrays;
import java.util.Random;
import medusa.space.Lattice;

/** Seeded lattices, and points in them. */
public final class Lattices {
  private Lattices() {}

  /** With edges about 1 long, at any angles, and in a basis that is not reduced. */
  public static Lattice random(Random random, int dimension, int rank) {
    double[][] edges = new double[rank][3];
    for (int i = 0; i < rank; i++) {
      for (int axis = 0; axis < dimension; axis++) {
        edges[i][axis] = axis == i ? random.nextDouble(0.8, 1.5) : random.nextDouble(-0.35, 0.35);
      }
      int times = random.nextInt(-2, 3);
      for (int axis = 0; axis < 3 && i > 0; axis++) {
        edges[i][axis] += times * edges[i - 1][axis];
      }
    }
    return Lattice.of(new double[3], edges);
  }

  public static Lattice cube(int rank, double side) {
    double[][] edges = new double[rank][3];
    for (int i = 0; i < rank; i++) {
      edges[i][i] = side;
    }
    return Lattice.of(new double[3], edges);
  }

  /** Spread over many boxes along the lattice, and over a width of about 1 across it. */
  public static PointCloud uniform(Random random, int dimension, Lattice lattice, int size) {
    double[] centers = new double[3 * size];
    for (int at = 0; at < centers.length; at += 3) {
      for (int i = 0; i < dimension; i++) {
        double share = i < lattice.rank() ? random.nextDouble(-2, 2) : random.nextDouble();
        for (int axis = 0; axis < 3; axis++) {
          centers[at + axis] +=
              share * (i < lattice.rank() ? lattice.edge(i)[axis] : axis == i ? 1 : 0);
        }
      }
    }
    return new PointCloud(dimension, centers, null, lattice);
  }

  /** So many copies along each reduced edge, copy after copy, in the lattice that they make. */
  public static PointCloud supercell(PointCloud cloud, int times) {
    Lattice lattice = cloud.lattice();
    double[] wrapped = lattice.wrap(cloud.centers());
    int copies = (int) Math.pow(times, lattice.rank());
    double[] centers = new double[copies * wrapped.length];
    Arrays.setAll(centers, i -> wrapped[i % wrapped.length]);
    double[][] edges = new double[lattice.rank()][];
    for (int edge = 0, unit = 1; edge < edges.length; edge++, unit *= times) {
      double[] step = lattice.reducedEdge(edge);
      edges[edge] = Arrays.stream(step).map(x -> times * x).toArray();
      for (int i = 0; i < centers.length; i++) {
        centers[i] += i / wrapped.length / unit % times * step[i % 3];
      }
    }
    double[] radii = cloud.isWeighted() ? new double[copies * cloud.size()] : null;
    if (radii != null) {
      Arrays.setAll(radii, i -> cloud.radii()[i % cloud.size()]);
    }
    return new PointCloud(cloud.dimension(), centers, radii, Lattice.of(new double[3], edges));
  }
}
