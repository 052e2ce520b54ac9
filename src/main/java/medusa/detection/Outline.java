package medusa.detection;

import java.util.Arrays;

/**
 * Finds a particle's surface, where the brightness falls most steeply along rays from within, and
 * fits a sphere to it. Neighbors pull a peak of the {@link Laplacian} aside, but not this sphere,
 * and it finds the center of a particle that the border cuts. For one thread.
 */
final class Outline {
  private static final double STEP = 1.0 / 14;
  private static final int STEPS = 14;

  /** A center that moves by more than this saw part of its surface askew, and looks again. */
  private static final double SETTLED = 0.08;

  private static final int MOST_LOOKS = 4;

  /**
   * A particle with its gray values.
   *
   * @param inside at its core
   * @param outside in the gaps around it
   * @param sharpness the fall across its surface, in contrasts per diameter
   */
  record Blob(Particle particle, double inside, double outside, double sharpness) {}

  private final Volume image;
  private final Grid grid;
  private final double[][] ways;
  private final float[] profile = new float[STEPS + 1];
  private final double[] lowest;
  private final double[] core;
  private final SphereFit fit;
  private int rays;

  Outline(Volume image) {
    this.image = image;
    grid = image.grid;
    ways = Directions.of(grid.dimension());
    lowest = new double[2 * ways.length];
    core = new double[lowest.length];
    fit = new SphereFit(lowest.length);
  }

  /** Null if no surface shows. */
  Blob around(Peaks.Peak peak) {
    double[] center = peak.place().clone();
    clamp(center);
    double[] start = center.clone();
    boolean[] cut = new boolean[3];
    for (int axis = 0; axis < 3; axis++) {
      cut[axis] = grid.cuts(axis, start[axis], 0.5);
    }
    for (int look = 0; look < MOST_LOOKS; look++) {
      cast(center);
      if (!fit.solve(center, start, cut)) {
        return null;
      }
      double[] next = fit.center();
      clamp(next);
      double moved = Neighbors.distance(center, next);
      center = next;
      if (moved < SETTLED) {
        break;
      }
    }
    boolean border = false;
    for (int axis = 0; axis < 3; axis++) {
      border |= grid.cuts(axis, center[axis], fit.radius());
    }
    double inside = Statistics.median(Arrays.copyOf(core, rays));
    double outside = Statistics.quantile(Arrays.copyOf(lowest, rays), 0.2);
    return new Blob(
        new Particle(center, fit.radius(), grid.dimension() == 2, border, peak.quality(), 0),
        inside,
        outside,
        fit.typicalSlope() / STEP / (inside - outside));
  }

  private void clamp(double[] place) {
    for (int axis = 0; axis < 3; axis++) {
      place[axis] = Math.max(0, Math.min(grid.end(axis), place[axis]));
    }
  }

  private void cast(double[] center) {
    fit.clear();
    rays = 0;
    for (double[] way : ways) {
      cast(center, way[0], way[1], way[2]);
      cast(center, -way[0], -way[1], -way[2]);
    }
  }

  private void cast(double[] center, double u, double v, double w) {
    double length = Math.min(room(center, 0, u), Math.min(room(center, 1, v), room(center, 2, w)));
    int steps = (int) Math.min(STEPS, length / STEP);
    if (steps < 3) {
      return;
    }
    double x = grid.index(0, center[0]);
    double y = grid.index(1, center[1]);
    double z = grid.index(2, center[2]);
    double dx = u * STEP / grid.step(0);
    double dy = v * STEP / grid.step(1);
    double dz = w * STEP / grid.step(2);
    float least = Float.POSITIVE_INFINITY;
    int steepest = 0;
    for (int i = 0; i <= steps; i++) {
      profile[i] = image.between(x + i * dx, y + i * dy, z + i * dz);
      least = profile[i] < least ? profile[i] : least;
      steepest = i > 0 && fall(i - 1) > fall(steepest) ? i - 1 : steepest;
    }
    core[rays] = profile[2];
    lowest[rays++] = least;
    if (steepest > 0 && steepest < steps - 1 && fall(steepest) > 0) {
      double shift = Statistics.summit(fall(steepest - 1), fall(steepest), fall(steepest + 1));
      double distance = (steepest + 0.5 + shift) * STEP;
      fit.add(u * distance, v * distance, w * distance, fall(steepest));
    }
  }

  private float fall(int step) {
    return profile[step] - profile[step + 1];
  }

  /** How far a ray gets before it leaves the image through a face of this axis. */
  private double room(double[] center, int axis, double way) {
    if (way == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double half = 0.5 / grid.across()[axis];
    return ((way > 0 ? grid.end(axis) + half : -half) - center[axis]) / way;
  }
}
