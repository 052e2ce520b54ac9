package medusa.spacetime.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import medusa.kinetic.Trajectories;
import medusa.kinetic.Trajectory;
import medusa.space.CopyPlacement;
import medusa.space.Lattice;
import medusa.space.MovingLattice;
import medusa.space.Vector3;
import medusa.spacetime.solid.MedusaSolid.Life;
import medusa.spacetime.solid.MedusaSolid.Parts;

/**
 * One period of a flat medusa, as one in open space whose cells are copies of the movie's. From
 * frame to frame, each simplex lies where its middle is in the box.
 */
final class MedusaInBox {
  private record Edge(int low, int high) {
    static Edge of(int one, int other) {
      return new Edge(Math.min(one, other), Math.max(one, other));
    }
  }

  private final Trajectories cells;

  /** The place of a copy here is its translation from the cell itself, in the first frame. */
  private final CopyPlacement copies;

  /** By frame, the lattice halfway to the next, which is where most simplices are placed. */
  private final Map<Integer, Lattice> halfway = new HashMap<>();

  private MedusaInBox(Trajectories cells) {
    this.cells = cells;
    copies = new CopyPlacement(cells.lattice(), cells.count());
  }

  static Parts of(Trajectories cells, Parts whole) {
    return new MedusaInBox(cells).place(whole);
  }

  private Parts place(Parts whole) {
    List<Life> vertices = new ArrayList<>();
    List<Life> edges = new ArrayList<>();
    List<Life> triangles = new ArrayList<>();
    whole.vertices().forEach(life -> split(life, vertices));
    whole.triangles().forEach(life -> split(life, triangles));
    // An edge goes with the triangles of its part. Anywhere else, it would be a stray sheet.
    loneEdges(whole).forEach(life -> split(life, edges));
    for (Life triangle : triangles) {
      int[] own = Arrays.stream(triangle.corners()).map(copies::source).toArray();
      for (int i = 0; i < 3; i++) {
        if (isSide(own, i)) {
          int[] ends = {triangle.corners()[i], triangle.corners()[(i + 1) % 3]};
          Arrays.sort(ends);
          edges.add(new Life(ends, triangle.start(), triangle.end()));
        }
      }
    }
    return new Parts(paths(List.of(vertices, edges, triangles)), vertices, edges, triangles);
  }

  /** Whether the edge from a corner to the next is in the same type's part as the triangle. */
  private boolean isSide(int[] triangle, int corner) {
    String type = cells.get(triangle[corner]).type();
    return !type.equals(cells.get(triangle[(corner + 1) % 3]).type())
        || type.equals(cells.get(triangle[(corner + 2) % 3]).type());
  }

  /** The intervals of the edges' lives in which they are sides of no triangle. */
  private List<Life> loneEdges(Parts whole) {
    // By time, how the edge's presence and the number of its triangles change.
    Map<Edge, TreeMap<Double, int[]>> changes = new HashMap<>();
    List<Edge> order = new ArrayList<>();
    for (Life life : whole.edges()) {
      Edge edge = Edge.of(life.corners()[0], life.corners()[1]);
      if (changes.putIfAbsent(edge, new TreeMap<>()) == null) {
        order.add(edge);
      }
      count(life, 0, changes.get(edge));
    }
    for (Life life : whole.triangles()) {
      int[] at = life.corners();
      for (int i = 0; i < 3; i++) {
        if (isSide(at, i)) {
          count(life, 1, changes.get(Edge.of(at[i], at[(i + 1) % 3])));
        }
      }
    }
    List<Life> lone = new ArrayList<>();
    for (Edge edge : order) {
      int[] counts = new int[2];
      double since = Double.NaN;
      for (Map.Entry<Double, int[]> change : changes.get(edge).entrySet()) {
        if (counts[0] > 0 && counts[1] == 0) {
          lone.add(new Life(new int[] {edge.low(), edge.high()}, since, change.getKey()));
        }
        Arrays.setAll(counts, kind -> counts[kind] + change.getValue()[kind]);
        since = change.getKey();
      }
    }
    return lone;
  }

  private static void count(Life life, int kind, TreeMap<Double, int[]> changes) {
    changes.computeIfAbsent(life.start(), time -> new int[2])[kind]++;
    changes.computeIfAbsent(life.end(), time -> new int[2])[kind]--;
  }

  /** Adds a piece of the life for each interval that the simplex spends as the same copy. */
  private void split(Life life, List<Life> pieces) {
    int[] before = null;
    double since = life.start();
    int frame = cells.frameAt(life.start());
    for (double start = life.start(); start < life.end(); frame++) {
      double end = Math.min(life.end(), cells.frameNumber(frame + 1));
      int[] corners = inBox(life.corners(), frame, (start + end) / 2);
      if (before != null && !Arrays.equals(before, corners)) {
        pieces.add(new Life(before, since, start));
        since = start;
      }
      before = corners;
      start = end;
    }
    if (before != null) {
      pieces.add(new Life(before, since, life.end()));
    }
  }

  private int[] inBox(int[] corners, int frame, double time) {
    double share = cells.shareAfter(frame, time);
    MovingLattice boxes = cells.boxes();
    Lattice lattice =
        share == 0.5 ? halfway.computeIfAbsent(frame, any -> boxes.at(time)) : boxes.at(time);
    double[] places = new double[3 * corners.length];
    Arrays.setAll(places, i -> cells.get(corners[i / 3]).coordinate(frame, share, i % 3));
    double[] moved = CopyPlacement.gathered(lattice, places);
    int[] placed = new int[corners.length];
    for (int i = 0; i < corners.length; i++) {
      Vector3 shift = Vector3.of(moved, i).minus(Vector3.of(places, i));
      placed[i] = copies.at(corners[i], boxes.stretch(shift, time, cells.frameNumber(0)).toArray());
    }
    return placed;
  }

  /**
   * The trajectory of each copy, over only the frames that use it. A drifting cell has many copies,
   * and each would otherwise be as long as the movie.
   */
  private List<Trajectory> paths(List<List<Life>> lives) {
    int[] firsts = new int[copies.count()];
    int[] lasts = new int[copies.count()];
    Arrays.fill(firsts, Integer.MAX_VALUE);
    for (List<Life> some : lives) {
      for (Life life : some) {
        int last = cells.frameAt(life.end());
        last += cells.frameNumber(last) < life.end() ? 1 : 0;
        for (int copy : life.corners()) {
          firsts[copy] = Math.min(firsts[copy], cells.frameAt(life.start()));
          lasts[copy] = Math.max(lasts[copy], last);
        }
      }
    }
    return IntStream.range(0, firsts.length)
        .mapToObj(copy -> path(copy, firsts[copy], lasts[copy]))
        .toList();
  }

  private Trajectory path(int copy, int first, int last) {
    Trajectory own = cells.get(copies.source(copy));
    Vector3 shift = Vector3.of(copies.place(copy), 0);
    double[] centers = new double[3 * (last - first + 1)];
    for (int frame = first; frame <= last; frame++) {
      Vector3 then = cells.boxes().stretch(shift, cells.frameNumber(0), cells.frameNumber(frame));
      double[] place = Vector3.of(own.place(frame, 0), 0).plus(then).toArray();
      System.arraycopy(place, 0, centers, 3 * (frame - first), 3);
    }
    double[] radii =
        own.radii() == null
            ? null
            : IntStream.rangeClosed(first, last)
                .mapToDouble(frame -> own.radius(frame, 0))
                .toArray();
    return new Trajectory(own.track(), own.type(), first, own.borrows(), centers, radii);
  }
}
