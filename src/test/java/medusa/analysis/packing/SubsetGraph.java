package medusa.analysis.packing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The components of the 4-fold cover by their definition, with no triangulation. The cover is the
 * union of the common parts of any four balls, and a common part of five balls joins five of them.
 */
final class SubsetGraph {
  /** The smallest ball around some points. */
  record Ball(double[] center, double radius) {}

  /** A component. Its death is null if that is beyond the limit. */
  record Life(Ball birth, Ball death) {}

  private record Subset(List<Integer> points, Ball ball) {}

  private final double[][] points;
  private final double limit;
  private final Map<List<Integer>, Subset> fours = new HashMap<>();
  private final Map<Subset, Subset> elders = new HashMap<>();
  private final List<Subset> fives = new ArrayList<>();

  private SubsetGraph(double[] centers, double limit) {
    this.limit = limit;
    points = new double[centers.length / 3][];
    Arrays.setAll(points, i -> Arrays.copyOfRange(centers, 3 * i, 3 * i + 3));
  }

  static List<Life> lives(double[] centers, double limit) {
    SubsetGraph graph = new SubsetGraph(centers, limit);
    graph.extend(List.of(), IntStream.range(0, centers.length / 3).toArray());
    return graph.merge();
  }

  private void extend(List<Integer> subset, int[] candidates) {
    for (int next : candidates) {
      List<Integer> larger = new ArrayList<>(subset);
      larger.add(next);
      Ball ball = smallest(larger, List.of());
      if (ball.radius() > limit) {
        continue;
      }
      if (larger.size() == 5) {
        fives.add(new Subset(larger, ball));
        continue;
      }
      if (larger.size() == 4) {
        fours.put(larger, new Subset(larger, ball));
      }
      extend(
          larger,
          Arrays.stream(candidates)
              .filter(other -> other > next && distance(points[other], points[next]) <= 2 * limit)
              .toArray());
    }
  }

  private List<Life> merge() {
    List<Life> lives = new ArrayList<>();
    fives.sort(Comparator.comparingDouble(five -> five.ball().radius()));
    for (Subset five : fives) {
      List<Subset> met =
          five.points().stream()
              .map(
                  out ->
                      eldest(
                          fours.get(five.points().stream().filter(p -> !p.equals(out)).toList())))
              .distinct()
              .sorted(Comparator.comparingDouble(four -> four.ball().radius()))
              .toList();
      for (Subset younger : met.subList(1, met.size())) {
        elders.put(younger, met.get(0));
        if (five.ball().radius() - younger.ball().radius() > 1e-9 * limit) {
          lives.add(new Life(younger.ball(), five.ball()));
        }
      }
    }
    fours.values().stream()
        .filter(four -> !elders.containsKey(four))
        .forEach(four -> lives.add(new Life(four.ball(), null)));
    return lives;
  }

  private Subset eldest(Subset four) {
    Subset eldest = four;
    while (elders.containsKey(eldest)) {
      eldest = elders.get(eldest);
    }
    if (eldest != four) {
      elders.put(four, eldest);
    }
    return eldest;
  }

  /** Welzl's recursion. */
  private Ball smallest(List<Integer> within, List<Integer> on) {
    if (within.isEmpty() || on.size() == 4) {
      return through(on);
    }
    List<Integer> rest = within.subList(1, within.size());
    Ball ball = smallest(rest, on);
    if (distance(ball.center(), points[within.get(0)]) <= ball.radius() + 1e-12 * limit) {
      return ball;
    }
    List<Integer> more = new ArrayList<>(on);
    more.add(within.get(0));
    return smallest(rest, more);
  }

  /** Each further point moves the center at right angles to the span of those before it. */
  private Ball through(List<Integer> on) {
    if (on.isEmpty()) {
      return new Ball(new double[3], -1);
    }
    double[] first = points[on.get(0)];
    double[] center = first;
    List<double[]> axes = new ArrayList<>();
    for (int point : on.subList(1, on.size())) {
      double[] normal = plus(points[point], -1, first);
      for (double[] axis : axes) {
        normal = plus(normal, -dot(normal, axis) / dot(axis, axis), axis);
      }
      double excess =
          Math.pow(distance(center, points[point]), 2) - Math.pow(distance(center, first), 2);
      center = plus(center, excess / (2 * dot(normal, normal)), normal);
      axes.add(normal);
    }
    return new Ball(center, distance(center, first));
  }

  private static double[] plus(double[] a, double factor, double[] b) {
    return new double[] {a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]};
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  private static double distance(double[] a, double[] b) {
    double[] step = plus(a, -1, b);
    return Math.sqrt(dot(step, step));
  }
}
