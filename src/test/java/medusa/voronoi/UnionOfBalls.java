package medusa.voronoi;

import static java.lang.Math.PI;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/** The size of a union of balls, from the arcs that bound its slices. Knows no Voronoi cell. */
final class UnionOfBalls {
  private static final int SLICES = 40;

  private record Disk(double x, double y, double radius) {}

  private UnionOfBalls() {}

  /** Exact in the plane, and in space to about 1e-6 of the volume. */
  static double size(int dimension, double[] centers, double radius) {
    double[] radii = new double[centers.length / 3];
    Arrays.fill(radii, radius);
    return size(dimension, centers, radii);
  }

  static double size(int dimension, double[] centers, double[] radii) {
    if (dimension == 2) {
      return slice(centers, radii, 0);
    }
    TreeSet<Double> poles = new TreeSet<>();
    for (int at = 2; at < centers.length; at += 3) {
      poles.addAll(List.of(centers[at] - radii[at / 3], centers[at] + radii[at / 3]));
    }
    double volume = 0;
    for (double low : poles.headSet(poles.last())) {
      double step = (poles.higher(low) - low) / SLICES;
      for (int i = 0; i < 2 * SLICES; i++) {
        double gauss = i / 2 + 0.5 + (i % 2 - 0.5) / Math.sqrt(3);
        volume += 0.5 * step * slice(centers, radii, low + gauss * step);
      }
    }
    return volume;
  }

  private static double slice(double[] centers, double[] radii, double z) {
    List<Disk> disks = new ArrayList<>();
    for (int at = 0; at < centers.length; at += 3) {
      double radius = radii[at / 3];
      double square = radius * radius - (centers[at + 2] - z) * (centers[at + 2] - z);
      Disk disk = new Disk(centers[at], centers[at + 1], Math.sqrt(square));
      if (square > 0 && !disks.contains(disk)) {
        disks.add(disk);
      }
    }
    return disks.stream().mapToDouble(disk -> bareArcs(disk, disks)).sum();
  }

  /** Green's integral over the arcs that no other disk covers. */
  private static double bareArcs(Disk disk, List<Disk> disks) {
    List<double[]> covered = new ArrayList<>();
    for (Disk other : disks) {
      double distance = Math.hypot(other.x - disk.x, other.y - disk.y);
      double cosine =
          ((disk.radius - other.radius) * (disk.radius + other.radius) + distance * distance)
              / (2 * distance * disk.radius);
      if (other != disk && cosine < 1) {
        double middle = Math.atan2(other.y - disk.y, other.x - disk.x);
        double half = Math.acos(Math.max(-1, cosine));
        for (int lap = -1; lap <= 1; lap++) {
          covered.add(new double[] {middle + 2 * PI * lap - half, middle + 2 * PI * lap + half});
        }
      }
    }
    covered.add(new double[] {PI, PI});
    covered.sort(Comparator.comparingDouble(arc -> arc[0]));
    double sum = 0;
    double from = -PI;
    for (double[] arc : covered) {
      double to = Math.min(arc[0], PI);
      if (from < to) {
        sum += disk.radius * (to - from);
        sum += disk.x * (Math.sin(to) - Math.sin(from)) - disk.y * (Math.cos(to) - Math.cos(from));
      }
      from = Math.max(from, arc[1]);
    }
    return 0.5 * disk.radius * sum;
  }
}
