package medusa.spacetime.solid;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import medusa.kinetic.Trajectory;
import medusa.space.Vector3;
import medusa.spacetime.solid.MedusaBoundary.Lid;
import medusa.spacetime.solid.MedusaBoundary.Wall;
import medusa.spacetime.solid.MedusaSolid.Life;
import medusa.voronoi.Mesh;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * Turns the boundary of a medusa into triangles. All walls and lids at a cell's track share the
 * same vertices on it, its stations, so that they meet without cracks.
 */
@Internal
public final class MedusaSurface {
  /** A wall twists as its cells move, which a small medusa follows in several steps per frame. */
  private static final int MOST_STEPS_PER_FRAME = 4;

  private static final int STATIONS_TO_SPEND = 20_000;

  /** A vertex: where a cell is at a time. */
  public record Station(int cell, double time) {}

  /** Takes corners that run counterclockwise as seen from outside. A lid has no wall. */
  public interface TriangleVisitor {
    void visit(Wall wallOrNull, Station... corners);
  }

  private record Faces(List<Wall> walls, List<Lid> lids) {}

  private final MedusaSolid solid;
  private final Map<String, Faces> faces = new TreeMap<>();
  private final double[][] stations;

  /** Bounds the simplices, each only while all its cells are kept. */
  public MedusaSurface(MedusaSolid solid, TimeSpans[] kept, Progress progress) {
    this.solid = solid;
    Map<String, MedusaBoundary> parts = new TreeMap<>();
    for (List<Life> lives : List.of(solid.edges(), solid.triangles())) {
      for (Life life : lives) {
        progress.checkCanceled();
        TimeSpans spans = TimeSpans.of(life.start(), life.end());
        for (int cell : life.corners()) {
          spans = spans.within(kept[cell]);
        }
        int[] corners = counterclockwise(life);
        for (int span = 0; span < spans.count(); span++) {
          parts
              .computeIfAbsent(solid.type(corners), type -> new MedusaBoundary())
              .add(new Life(corners, spans.start(span), spans.end(span)));
        }
      }
    }
    parts.forEach((type, part) -> faces.put(type, new Faces(part.walls(), part.lids())));
    stations = stations();
  }

  /** A triangle of the complex never turns over, and is farthest from flat in mid-life. */
  private int[] counterclockwise(Life life) {
    int[] at = life.corners();
    if (at.length == 2) {
      return at;
    }
    double time = (life.start() + life.end()) / 2;
    Vector3 a = solid.place(at[0], time);
    Vector3 up = solid.place(at[1], time).minus(a).cross(solid.place(at[2], time).minus(a));
    return up.along(solid.axis()) >= 0 ? at : new int[] {at[0], at[2], at[1]};
  }

  private double[][] stations() {
    List<TDoubleArrayList> times = new ArrayList<>();
    int spots = solid.paths().stream().mapToInt(path -> path.centers().length / 3).sum();
    int steps = Math.max(1, Math.min(MOST_STEPS_PER_FRAME, STATIONS_TO_SPEND / Math.max(1, spots)));
    FramePositions positions =
        new FramePositions(
            IntStream.range(0, solid.cells().frameCount())
                .map(solid.cells()::frameNumber)
                .toArray());
    for (Trajectory path : solid.paths()) {
      int first = path.firstFrame();
      int last = first + path.centers().length / 3 - 1;
      times.add(
          new TDoubleArrayList(
              IntStream.rangeClosed(first * steps, last * steps)
                  .mapToDouble(step -> positions.time(step, steps))
                  .toArray()));
    }
    for (Faces part : faces.values()) {
      for (Wall wall : part.walls()) {
        times.get(wall.from()).add(new double[] {wall.start(), wall.end()});
        times.get(wall.to()).add(new double[] {wall.start(), wall.end()});
      }
      for (Lid lid : part.lids()) {
        IntStream.of(lid.a(), lid.b(), lid.c()).forEach(cell -> times.get(cell).add(lid.time()));
      }
    }
    return times.stream()
        .map(own -> Arrays.stream(own.toArray()).sorted().distinct().toArray())
        .toArray(double[][]::new);
  }

  public Set<String> types() {
    return faces.keySet();
  }

  Mesh mesh(String type) {
    TDoubleArrayList vertices = new TDoubleArrayList();
    TIntArrayList triangles = new TIntArrayList();
    Map<Station, Integer> numbers = new HashMap<>();
    forEachTriangle(
        type,
        (wall, corners) -> {
          for (Station corner : corners) {
            if (numbers.putIfAbsent(corner, numbers.size()) == null) {
              vertices.add(solid.place(corner.cell(), corner.time()).toArray());
            }
            triangles.add(numbers.get(corner));
          }
        });
    return new Mesh(vertices.toArray(), triangles.toArray());
  }

  public void forEachTriangle(String type, TriangleVisitor visitor) {
    faces.get(type).walls().forEach(wall -> climb(wall, visitor));
    for (Lid lid : faces.get(type).lids()) {
      double time = lid.time();
      visitor.visit(
          null, new Station(lid.a(), time), new Station(lid.b(), time), new Station(lid.c(), time));
    }
  }

  /**
   * Triangulates a wall by going up its two tracks in turn. Ties go by the cells' numbers, so that
   * a wall's two sides coincide.
   */
  private void climb(Wall wall, TriangleVisitor visitor) {
    Station left = new Station(wall.from(), wall.start());
    Station right = new Station(wall.to(), wall.start());
    while (left.time() < wall.end() || right.time() < wall.end()) {
      Station nextLeft = next(left, wall);
      Station nextRight = next(right, wall);
      if (nextLeft.time() < nextRight.time()
          || nextLeft.time() == nextRight.time() && wall.from() < wall.to()) {
        visitor.visit(wall, left, right, nextLeft);
        left = nextLeft;
      } else {
        visitor.visit(wall, left, right, nextRight);
        right = nextRight;
      }
    }
  }

  private Station next(Station last, Wall wall) {
    double[] times = stations[last.cell()];
    return new Station(
        last.cell(),
        last.time() < wall.end()
            ? times[Arrays.binarySearch(times, last.time()) + 1]
            : Double.POSITIVE_INFINITY);
  }
}
