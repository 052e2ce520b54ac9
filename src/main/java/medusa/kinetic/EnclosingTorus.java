package medusa.kinetic;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import medusa.space.BoundingBox;
import medusa.space.Lattice;
import medusa.work.BadInputException;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Makes a torus of a movie's space. An open direction closes beyond a gap that no ball spans. */
final class EnclosingTorus {
  private EnclosingTorus() {}

  /** In the working axes, with edges that are scaled by a power of two and rounded. */
  static Lattice of(Trajectories trajectories, int[] axes, int scale) {
    Lattice lattice = trajectories.lattice();
    List<Vector3D> edges = new ArrayList<>();
    IntStream.range(0, lattice.rank())
        .forEach(i -> edges.add(new Vector3D(lattice.reducedEdge(i))));
    while (edges.size() < axes.length) {
      Vector3D across = across(edges, axes);
      edges.add(across.scalarMultiply(width(trajectories, across) + lattice.shortest()));
    }
    double[][] whole = new double[axes.length][3];
    for (int edge = 0; edge < axes.length; edge++) {
      for (int axis = 0; axis < axes.length; axis++) {
        whole[edge][axis] = Math.rint(Math.scalb(edges.get(edge).toArray()[axes[axis]], scale));
      }
    }
    try {
      return Lattice.of(new double[3], whole);
    } catch (BadInputException flat) {
      throw DummyPointGrid.tooThin();
    }
  }

  /** A unit vector that is perpendicular to one or two edges, within the working axes. */
  private static Vector3D across(List<Vector3D> edges, int[] axes) {
    Vector3D first = edges.get(0).normalize();
    if (axes.length == 2) {
      double[] normal = new double[3];
      normal[3 - axes[0] - axes[1]] = 1;
      return first.crossProduct(new Vector3D(normal));
    }
    return edges.size() == 1 ? first.orthogonal() : first.crossProduct(edges.get(1)).normalize();
  }

  private static double width(Trajectories trajectories, Vector3D along) {
    DoubleSummaryStatistics range =
        BoundingBox.rangeAlong(along.toArray(), trajectories.allCenters());
    return range.getCount() == 0 ? 0 : range.getMax() - range.getMin();
  }
}
