package medusa.io.simulator;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.space.Vector3;

/** The cells of a vertex or Potts model, each of which lists its nodes. */
final class ChasteElements {
  private ChasteElements() {}

  /** The nodes of so many cells, or null if the line holds something else, such as triangles. */
  static int[][] of(ChasteRows line, int cells) {
    int[][] elements = new int[cells][];
    int at = 0;
    for (int cell = 0; cell < cells; cell++) {
      double length = at < line.size() ? line.at(at++) : -1;
      if (length != (int) length || length < 1 || length > line.size() - at) {
        return null;
      }
      elements[cell] = new int[(int) length];
      for (int node = 0; node < length; node++) {
        elements[cell][node] = line.index(at++, Integer.MAX_VALUE);
      }
    }
    return at == line.size() ? elements : null;
  }

  /** Whether the nodes are the sites of a lattice: at whole numbers, and each of one cell only. */
  static boolean areSites(int[][] elements, double[] nodes) {
    int[] all = Stream.of(elements).flatMapToInt(IntStream::of).toArray();
    return DoubleStream.of(nodes)
            .allMatch(place -> place >= 0 && place == (int) place && place < Integer.MAX_VALUE)
        && IntStream.of(all).distinct().count() == all.length;
  }

  /**
   * The x, y and z of a cell's center, and its size: a polygon's centroid and area, or else the
   * mean of the nodes and NaN.
   */
  static double[] measure(int[] element, double[] nodes, int dimension, double[] periods) {
    Vector3 first = Vector3.of(nodes, element[0]);
    List<Vector3> corners =
        IntStream.of(element)
            .mapToObj(node -> shortest(Vector3.of(nodes, node).minus(first), periods))
            .toList();
    double area = 0;
    Vector3 moment = Vector3.ZERO;
    for (int i = 1; i + 1 < corners.size() && dimension == 2; i++) {
      double triangle = corners.get(i).cross(corners.get(i + 1)).z() / 2;
      area += triangle;
      moment = moment.plus(corners.get(i).plus(corners.get(i + 1)).times(triangle / 3));
    }
    Vector3 center = first.plus(area == 0 ? Vector3.mean(corners) : moment.times(1 / area));
    return new double[] {
      center.x(), center.y(), center.z(), area == 0 ? Double.NaN : Math.abs(area)
    };
  }

  /** A period is 0 along an axis that does not repeat. */
  static Vector3 shortest(Vector3 step, double[] periods) {
    Vector3 way = step;
    for (int axis = 0; axis < 3; axis++) {
      if (periods[axis] > 0) {
        way = way.with(axis, Math.IEEEremainder(way.along(axis), periods[axis]));
      }
    }
    return way;
  }
}
