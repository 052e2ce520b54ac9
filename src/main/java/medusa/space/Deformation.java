package medusa.space;

import java.util.Arrays;
import java.util.stream.IntStream;
import medusa.work.Internal;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The linear change from one frame's lattice to the next. Simulators <i>flip</i> a box that has
 * tilted too far: they state the same lattice by other edges. That is no change, so each edge is
 * continued by the translation that it has become.
 */
@Internal
public final class Deformation {
  /** The shortest translation is sought in lattices that differ by no more than this strain. */
  private static final double SAMPLED_STRAIN = 0.05;

  /** Edges that get longer have flipped only if that leaves at most this share of the strain. */
  private static final double PLAIN_FLIP = 1.0 / 3;

  private final Lattice from;
  private final Lattice to;

  /** Row by row, what each reduced edge becomes, in the next lattice's reduced edges. */
  private final double[][] steps;

  private final boolean flips;

  /** Takes a vector to its change. */
  private final RealMatrix change;

  /** The lattices have the same rank, and span the same space. */
  Deformation(Lattice from, Lattice to) {
    this.from = from;
    this.to = to;
    double[][] stated = new double[from.rank()][];
    double[][] nearest = new double[from.rank()][];
    for (int edge = 0; edge < from.rank(); edge++) {
      double[] own = from.reducedEdge(edge);
      stated[edge] = to.reduced().steps(to.given().sum(from.given().steps(own)));
      nearest[edge] = to.reduced().steps(own);
    }
    flips = !Arrays.deepEquals(stated, nearest) && hasFlipped(stated, nearest);
    steps = flips ? nearest : stated;
    change = changeBy(steps);
  }

  private boolean hasFlipped(double[][] stated, double[][] nearest) {
    double volume = new LUDecomposition(MatrixUtils.createRealMatrix(nearest)).getDeterminant();
    if (Math.rint(Math.abs(volume)) != 1) {
      return false;
    }
    double share = changeBy(nearest).getFrobeniusNorm() / changeBy(stated).getFrobeniusNorm();
    return share < PLAIN_FLIP
        || share < 1 && squares(to.given().vectors()) < squares(continuedEdges(nearest));
  }

  private static double squares(double[][] edges) {
    return Arrays.stream(edges).mapToDouble(edge -> Basis.dot(edge, edge)).sum();
  }

  private RealMatrix changeBy(double[][] trial) {
    double[][] matrix = new double[3][3];
    for (int edge = 0; edge < from.rank(); edge++) {
      double[] later = to.translation(trial[edge]);
      for (int i = 0; i < 9; i++) {
        matrix[i / 3][i % 3] +=
            (later[i / 3] - from.reducedEdge(edge)[i / 3]) * from.reduced().dual(edge)[i % 3];
      }
    }
    return MatrixUtils.createRealMatrix(matrix);
  }

  private double[][] continuedEdges(double[][] trial) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(trial);
    return Arrays.stream(from.given().vectors())
        .map(edge -> to.translation(matrix.preMultiply(from.reduced().steps(edge))))
        .toArray(double[][]::new);
  }

  /** Takes a translation in the first lattice's reduced edges, and gives it in the second's. */
  public double[] continued(double[] translation) {
    return MatrixUtils.createRealMatrix(steps).preMultiply(translation);
  }

  public boolean flips() {
    return flips;
  }

  /** The next frame's box, as it would be stated without a flip. */
  public Lattice unflipped() {
    if (!flips) {
      return to;
    }
    double[][] edges = continuedEdges(steps);
    // A flip leaves the box's corner where it is or, as in a box around 0, its middle.
    Vector3 corner = Vector3.of(to.origin(), 0);
    Vector3 aroundMiddle = corner;
    for (int edge = 0; edge < edges.length; edge++) {
      Vector3 flip = Vector3.of(to.edge(edge), 0).minus(Vector3.of(edges[edge], 0));
      aroundMiddle = aroundMiddle.plus(flip.times(0.5));
    }
    Vector3 before = Vector3.of(from.origin(), 0);
    boolean keepsCorner = corner.minus(before).length() <= aroundMiddle.minus(before).length();
    return Lattice.of((keepsCorner ? corner : aroundMiddle).toArray(), edges);
  }

  /** A bound on the change of a vector, as a share of its length at any time on the way. */
  public double strain() {
    return change.getFrobeniusNorm() / leastStretch();
  }

  /** A bound, at most 1, on the share of its length that each vector keeps on the way. */
  public double leastStretch() {
    double size = change.getFrobeniusNorm();
    if (size < SAMPLED_STRAIN) {
      return 1 - size;
    }
    RealMatrix symmetric = change.add(change.transpose()).scalarMultiply(0.5);
    return 1
        + Arrays.stream(new EigenDecomposition(symmetric).getRealEigenvalues())
            .reduce(0, Math::min);
  }

  /** The least distance between a point and a copy of it on the way. */
  double shortest() {
    int samples = 1 + (int) (strain() / SAMPLED_STRAIN);
    double least = Math.min(from.shortest(), to.shortest());
    for (int sample = 0; sample < samples; sample++) {
      double share = (double) sample / samples;
      double[][] edges =
          IntStream.range(0, from.rank())
              .mapToObj(edge -> stretched(from.reducedEdge(edge), share))
              .toArray(double[][]::new);
      Basis basis = new Basis(edges);
      Lattice lattice = sample == 0 ? from : Lattice.of(new double[3], edges);
      // What is shortest near this time is a sum of distinct reduced edges now.
      for (double[] sum : LatticeCopies.translations(lattice, edge -> -1, edge -> 1)) {
        if (Basis.length(sum) > 0) {
          least = Math.min(least, leastLength(from.translation(basis.steps(sum))));
        }
      }
    }
    return least;
  }

  private double[] stretched(double[] vector, double share) {
    return Vector3.of(vector, 0).plus(Vector3.of(change.operate(vector), 0).times(share)).toArray();
  }

  private double leastLength(double[] vector) {
    double[] growth = change.operate(vector);
    double share = -Basis.dot(vector, growth) / Basis.dot(growth, growth);
    return Basis.length(stretched(vector, share > 0 ? Math.min(1, share) : 0));
  }
}
