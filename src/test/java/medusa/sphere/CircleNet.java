package medusa.sphere;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import medusa.space.Vector3;
import medusa.work.RadixSort;
import medusa.work.UnionFind;

/**
 * Diagrams by brute force, without any Voronoi diagram. From a saddle of the angle to the kth
 * nearest point, the steepest ways run along bisectors and along the circles through two points. So
 * the net of all those circles has the components of the covers, and of the gaps, which are dual to
 * the covers' loops.
 */
final class CircleNet {
  private final boolean axes;
  private final List<Vector3> points;
  private final List<Vector3> nodes = new ArrayList<>();
  // Node 2i + 1 is opposite to node 2i.
  private final List<double[]> distances = new ArrayList<>();
  private final List<int[]> arcs = new ArrayList<>();

  CircleNet(List<Vector3> vectors, boolean axes) {
    this.axes = axes;
    points = vectors.stream().map(Vector3::unit).toList();
    List<Vector3> poles = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      Vector3 point = points.get(i);
      addPole(poles, point.cross(new Vector3(0.3, 0.71, -0.2)));
      addPole(poles, point);
      for (Vector3 other : points.subList(0, i)) {
        addPole(poles, point.minus(other));
        addPole(poles, point.cross(other));
        addPole(poles, axes ? point.plus(other) : Vector3.ZERO);
      }
    }
    List<List<double[]>> stops = new ArrayList<>();
    for (int i = 0; i < poles.size(); i++) {
      stops.add(new ArrayList<>());
      Vector3 pole = poles.get(i);
      for (int j = 0; j < i; j++) {
        addNodes(pole.cross(poles.get(j)), poles, stops, i, j);
      }
      for (Vector3 point : points) {
        addNodes(pole.cross(point).cross(pole), poles, stops, i);
      }
    }
    for (List<double[]> circle : stops) {
      circle.sort(Comparator.comparingDouble(stop -> stop[0]));
      for (int i = 0; i < circle.size(); i++) {
        arcs.add(new int[] {(int) circle.get(i)[1], (int) circle.get((i + 1) % circle.size())[1]});
      }
    }
  }

  private static void addPole(List<Vector3> poles, Vector3 pole) {
    if (pole.length() > 1e-9
        && poles.stream().allMatch(p -> p.cross(pole.unit()).length() > 1e-9)) {
      poles.add(pole.unit());
    }
  }

  private void addNodes(Vector3 way, List<Vector3> poles, List<List<double[]>> stops, int... on) {
    for (int sign = 1; sign >= -1 && way.length() > 1e-9; sign -= 2) {
      Vector3 node = way.unit().times(sign);
      for (int circle : on) {
        Vector3 east = poles.get(circle).cross(new Vector3(0.61, -0.13, 0.47));
        double angle = Math.atan2(node.dot(poles.get(circle).cross(east)), node.dot(east));
        stops.get(circle).add(new double[] {angle, distances.size()});
      }
      nodes.add(node);
      distances.add(distances(node));
    }
  }

  private double[] distances(Vector3 place) {
    double[] own = new double[points.size()];
    Arrays.setAll(own, i -> DirectionSets.distance(points.get(i), place, axes));
    Arrays.sort(own);
    return own;
  }

  /** A node that is lowest only along the net has a slope on the surface, and starts nothing. */
  private boolean isExtreme(int node, int order, int sign) {
    Vector3 place = nodes.get(node);
    Vector3 step = place.cross(new Vector3(0.61, -0.13, 0.47)).unit().times(1e-7);
    return IntStream.range(0, 7)
        .mapToDouble(i -> distances(place.plus(step.turned(place, i)))[order - 1])
        .allMatch(value -> sign * (value - distances.get(node)[order - 1]) > -1e-10);
  }

  /** Each pair as its dimension, birth and death. */
  List<double[]> pairs(int order) {
    double[] values = distances.stream().mapToDouble(own -> own[order - 1]).toArray();
    double never = Double.POSITIVE_INFINITY;
    List<double[]> pairs = new ArrayList<>();
    merge(
        values,
        node -> isExtreme(node, order, 1),
        (birth, death) -> pairs.add(new double[] {0, birth, death}));
    merge(
        Arrays.stream(values).map(value -> -value).toArray(),
        node -> isExtreme(node, order, -1),
        (birth, death) -> pairs.add(new double[] {1, -death, -birth}));

    pairs.add(new double[] {0, Arrays.stream(values).min().orElseThrow(), never});
    pairs.add(new double[] {2, Arrays.stream(values).max().orElseThrow(), never});
    if (axes) {
      // The loop that never dies leads from a place to its opposite.
      UnionFind sets = new UnionFind(values.length);
      for (int[] arc : sorted(values)) {
        sets.join(arc[0], arc[1]);
        if (sets.root(arc[0]) == sets.root(arc[0] ^ 1)) {
          pairs.add(new double[] {1, Math.max(values[arc[0]], values[arc[1]]), never});
          break;
        }
      }
    }
    return pairs;
  }

  private List<int[]> sorted(double[] values) {
    double[] highs = arcs.stream().mapToDouble(a -> Math.max(values[a[0]], values[a[1]])).toArray();
    return Arrays.stream(RadixSort.order(highs)).mapToObj(arcs::get).toList();
  }

  private void merge(double[] values, IntPredicate isBirth, BiConsumer<Double, Double> pair) {
    UnionFind sets = new UnionFind(values.length);
    for (int[] arc : sorted(values)) {
      int one = sets.root(axes ? arc[0] & -2 : arc[0]);
      int other = sets.root(axes ? arc[1] & -2 : arc[1]);
      if (one != other) {
        int younger = values[one] > values[other] ? one : other;
        sets.attach(younger, one + other - younger);
        double death = Math.max(values[arc[0]], values[arc[1]]);
        if (death - values[younger] > 1e-6 && isBirth.test(younger)) {
          pair.accept(values[younger], death);
        }
      }
    }
  }
}
