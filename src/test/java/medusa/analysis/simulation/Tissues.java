package medusa.analysis.simulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;

/** Measures of one frame, by brute force and with none of the simulator's code. */
final class Tissues {
  private static final double RADIUS = 7;
  private static final double VOXEL = 0.7;

  private Tissues() {}

  static List<Spot> frame(Tracks tracks, int frame) {
    return tracks.list().stream().map(track -> track.spots().get(frame)).toList();
  }

  static double distance(Spot a, Spot b) {
    return Math.sqrt(square(a.x() - b.x()) + square(a.y() - b.y()) + square(a.z() - b.z()));
  }

  private static double square(double x) {
    return x * x;
  }

  /** The number of groups of cells whose balls hang together. */
  static int clusters(List<Spot> cells) {
    List<Spot> left = new ArrayList<>(cells);
    int clusters = 0;
    for (; !left.isEmpty(); clusters++) {
      Deque<Spot> front = new ArrayDeque<>(List.of(left.remove(0)));
      while (!front.isEmpty()) {
        Spot cell = front.pop();
        left.removeIf(other -> distance(cell, other) <= 2 * RADIUS && front.add(other));
      }
    }
    return clusters;
  }

  /**
   * The share of inner cells that water from outside cannot reach. A voxel is dry land if its
   * nearest cell is an outer one within the radius.
   */
  static double engulfed(List<Spot> cells, boolean flat) {
    double extent =
        cells.stream().mapToDouble(c -> Math.max(c.x(), Math.max(c.y(), c.z()))).max().orElse(0);
    int side = voxel(extent + RADIUS) + 3;
    boolean[] wet = flood(land(cells, side, flat ? 1 : side), side);
    return cells.stream()
        .filter(cell -> cell.type().equals("inner"))
        .mapToInt(
            c -> wet[index(voxel(c.x()), voxel(c.y()), flat ? 0 : voxel(c.z()), side)] ? 0 : 1)
        .average()
        .orElseThrow();
  }

  private static boolean[] land(List<Spot> cells, int side, int depth) {
    boolean[] land = new boolean[side * side * depth];
    double[] nearest = new double[land.length];
    Arrays.fill(nearest, square(RADIUS));
    for (Spot c : cells) {
      boolean outer = c.type().equals("outer");
      int lastZ = Math.min(depth - 1, voxel(c.z() + RADIUS));
      for (int z = Math.min(depth - 1, voxel(c.z() - RADIUS)); z <= lastZ; z++) {
        double dz = depth == 1 ? 0 : place(z) - c.z();
        for (int y = voxel(c.y() - RADIUS); y <= voxel(c.y() + RADIUS); y++) {
          for (int x = voxel(c.x() - RADIUS); x <= voxel(c.x() + RADIUS); x++) {
            double squared = square(place(x) - c.x()) + square(place(y) - c.y()) + square(dz);
            int i = index(x, y, z, side);
            if (squared < nearest[i]) {
              nearest[i] = squared;
              land[i] = outer;
            }
          }
        }
      }
    }
    return land;
  }

  /** The border is water throughout, so it does no harm that steps wrap around it. */
  private static boolean[] flood(boolean[] land, int side) {
    boolean[] wet = new boolean[land.length];
    int[] queue = new int[land.length];
    int[] steps = {1, -1, side, -side, side * side, -side * side};
    wet[0] = true;
    int size = 1;
    for (int head = 0; head < size; head++) {
      for (int step : steps) {
        int next = queue[head] + step;
        if (next >= 0 && next < land.length && !land[next] && !wet[next]) {
          wet[next] = true;
          queue[size++] = next;
        }
      }
    }
    return wet;
  }

  private static int index(int x, int y, int z, int side) {
    return x + side * (y + side * z);
  }

  private static int voxel(double place) {
    return (int) Math.round((place + RADIUS) / VOXEL);
  }

  private static double place(int voxel) {
    return voxel * VOXEL - RADIUS;
  }

  /** The share of all moves from frame to frame that end nearer to their start than any other. */
  static double linkable(Tracks tracks) {
    int followed = 0;
    int moves = 0;
    List<Spot> before = frame(tracks, 0);
    for (int frame = 1; frame < tracks.frames().length; frame++) {
      List<Spot> after = frame(tracks, frame);
      for (int cell = 0; cell < before.size(); cell++, moves++) {
        Spot start = before.get(cell);
        double move = distance(start, after.get(cell));
        followed += after.stream().anyMatch(other -> distance(start, other) < move) ? 0 : 1;
      }
      before = after;
    }
    return (double) followed / moves;
  }
}
