package medusa.voronoi;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A disk without what lies beyond some lines.
 *
 * @param sides for each line, the length of it that bounds the rest
 * @param arc the length that is left of the circle
 */
record CutDisk(double area, double[] sides, double arc) {
  /**
   * Cuts a disk around the origin.
   *
   * @param angles the direction of each line's outward normal
   * @param distances of each line along its normal, which is negative if it cuts the center off
   */
  static CutDisk of(double radius, double[] angles, double[] distances) {
    double[] sides = new double[angles.length];
    if (Arrays.stream(distances).anyMatch(distance -> distance <= -radius)) {
      return new CutDisk(0, sides, 0);
    }
    int[] cutting =
        IntStream.range(0, angles.length).filter(line -> distances[line] < radius).toArray();
    double[] cosines = new double[angles.length];
    double[] sines = new double[angles.length];
    for (int line : cutting) {
      cosines[line] = Math.cos(angles[line]);
      sines[line] = Math.sin(angles[line]);
    }
    double arc = radius * freeAngle(radius, cutting, angles, distances);
    double area = radius * arc / 2;
    for (int line : cutting) {
      double to = Math.sqrt((radius - distances[line]) * (radius + distances[line]));
      double from = -to;
      for (int other : cutting) {
        // The point at t along the line is kept if t * slope <= room.
        double slope = sines[other] * cosines[line] - cosines[other] * sines[line];
        double room =
            distances[other]
                - distances[line] * (cosines[other] * cosines[line] + sines[other] * sines[line]);
        if (slope > 0) {
          to = Math.min(to, room / slope);
        } else if (slope < 0) {
          from = Math.max(from, room / slope);
        } else if (other != line && (room < 0 || room == 0 && other < line)) {
          to = Double.NEGATIVE_INFINITY;
        }
      }
      sides[line] = Math.max(0, to - from);
      area += sides[line] * distances[line] / 2;
    }
    return new CutDisk(Math.max(0, area), sides, arc);
  }

  /** An arc that is cut off may reach around, and then covers the start too. */
  private static double freeAngle(
      double radius, int[] cutting, double[] angles, double[] distances) {
    double[][] arcs = new double[cutting.length][];
    for (int i = 0; i < arcs.length; i++) {
      double half = Math.acos(distances[cutting[i]] / radius);
      double start = angles[cutting[i]] - half;
      start -= 2 * Math.PI * Math.floor(start / (2 * Math.PI));
      arcs[i] = new double[] {start, start + 2 * half};
    }
    Arrays.sort(arcs, Comparator.comparingDouble(arc -> arc[0]));
    double covered = Stream.of(arcs).mapToDouble(arc -> arc[1] - 2 * Math.PI).max().orElse(0);
    double free = arcs.length == 0 ? 2 * Math.PI : 0;
    for (double[] arc : arcs) {
      free += Math.max(0, arc[0] - covered);
      covered = Math.max(covered, arc[1]);
    }
    return free;
  }
}
