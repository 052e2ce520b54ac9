package medusa.spacetime.solid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import medusa.spacetime.solid.MedusaSolid.Life;
import medusa.work.Internal;

/**
 * The walls and lids that bound one type's part of a medusa. It is the sum of the oriented
 * boundaries of the triangles' prisms, so no rounding can open it.
 */
@Internal
public final class MedusaBoundary {
  /**
   * An edge over an interval of time. It faces to the right of the way from one cell to the other.
   */
  public record Wall(int from, int to, double start, double end) {}

  /** A triangle at one time, counterclockwise as seen from outside. */
  record Lid(int a, int b, int c, double time) {}

  private record Edge(int low, int high) {
    static Edge of(int one, int other) {
      return new Edge(Math.min(one, other), Math.max(one, other));
    }
  }

  /** What lies at an edge, or how that changes: triangles to either side, and the edge itself. */
  private record Sides(int left, int right, int itself) {
    Sides plus(Sides other) {
      return new Sides(left + other.left, right + other.right, itself + other.itself);
    }

    Sides negated() {
      return new Sides(-left, -right, -itself);
    }

    boolean isSheet() {
      return itself > 0 && left == 0 && right == 0;
    }
  }

  private final Map<Edge, TreeMap<Double, Sides>> changes = new LinkedHashMap<>();
  private final Map<Double, List<Lid>> lids = new TreeMap<>();

  /** Adds an edge, or a triangle whose corners are counterclockwise as seen from the future. */
  void add(Life life) {
    int[] at = life.corners();
    if (at.length == 2) {
      change(Edge.of(at[0], at[1]), life, new Sides(0, 0, 1));
      return;
    }
    for (int i = 0; i < 3; i++) {
      int next = at[(i + 1) % 3];
      change(Edge.of(at[i], next), life, at[i] < next ? new Sides(1, 0, 0) : new Sides(0, 1, 0));
    }
    for (Lid lid :
        List.of(
            new Lid(at[0], at[2], at[1], life.start()), new Lid(at[0], at[1], at[2], life.end()))) {
      lids.computeIfAbsent(lid.time(), time -> new ArrayList<>()).add(lid);
    }
  }

  private void change(Edge edge, Life life, Sides added) {
    TreeMap<Double, Sides> byTime = changes.computeIfAbsent(edge, first -> new TreeMap<>());
    byTime.merge(life.start(), added, Sides::plus);
    byTime.merge(life.end(), added.negated(), Sides::plus);
  }

  List<Wall> walls() {
    List<Wall> walls = new ArrayList<>();
    changes.forEach(
        (edge, byTime) -> {
          Sides before = new Sides(0, 0, 0);
          double since = byTime.firstKey();
          for (Map.Entry<Double, Sides> change : byTime.entrySet()) {
            Sides after = before.plus(change.getValue());
            if (after.isSheet() != before.isSheet()
                || after.left() - after.right() != before.left() - before.right()) {
              addWalls(edge, before, since, change.getKey(), walls);
              since = change.getKey();
            }
            before = after;
          }
        });
    return walls;
  }

  private static void addWalls(Edge edge, Sides sides, double start, double end, List<Wall> walls) {
    int surplus = sides.left() - sides.right();
    for (int i = 0; i < (sides.isSheet() ? 1 : surplus); i++) {
      walls.add(new Wall(edge.low(), edge.high(), start, end));
    }
    for (int i = 0; i < (sides.isSheet() ? 1 : -surplus); i++) {
      walls.add(new Wall(edge.high(), edge.low(), start, end));
    }
  }

  /** Without those of a flip within the solid, where two triangles take the place of two others. */
  List<Lid> lids() {
    return lids.values().stream().filter(MedusaBoundary::hasRim).flatMap(List::stream).toList();
  }

  private static boolean hasRim(List<Lid> simultaneous) {
    Map<Edge, Integer> passes = new HashMap<>();
    for (Lid lid : simultaneous) {
      int[] at = {lid.a(), lid.b(), lid.c(), lid.a()};
      for (int i = 0; i < 3; i++) {
        passes.merge(Edge.of(at[i], at[i + 1]), at[i] < at[i + 1] ? 1 : -1, Integer::sum);
      }
    }
    return passes.values().stream().anyMatch(net -> net != 0);
  }
}
