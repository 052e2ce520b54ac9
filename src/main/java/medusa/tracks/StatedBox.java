package medusa.tracks;

import java.util.List;
import medusa.work.Internal;

/**
 * The box that a file states for one frame, in calibrated units and as it was stated: it may be
 * flat, particles may lie outside it, and that of a plane set has a third edge too.
 *
 * @param origin the corner at which the edges begin
 * @param edges the three lattice vectors
 * @param periodic for each edge, whether space repeats along it
 */
@Internal
public record StatedBox(Vector origin, List<Vector> edges, List<Boolean> periodic) {
  /** A place or a displacement. */
  public record Vector(double x, double y, double z) {
    public static final Vector ZERO = new Vector(0, 0, 0);

    public Vector plus(double factor, Vector other) {
      return new Vector(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    /** Each coordinate times its own factor. */
    public Vector scaled(double[] factors) {
      return new Vector(x * factors[0], y * factors[1], z * factors[2]);
    }

    public double dot(Vector other) {
      return x * other.x + y * other.y + z * other.z;
    }

    public double[] toArray() {
      return new double[] {x, y, z};
    }

    public double length() {
      return Math.hypot(Math.hypot(x, y), z);
    }
  }

  public StatedBox {
    edges = List.copyOf(edges);
    periodic = List.copyOf(periodic);
  }

  /** Whether space repeats along any edge. */
  public boolean isPeriodic() {
    return periodic.contains(true);
  }

  /** The place that lies so many of each edge from the start. */
  public Vector move(Vector start, Vector steps) {
    return start
        .plus(steps.x, edges.get(0))
        .plus(steps.y, edges.get(1))
        .plus(steps.z, edges.get(2));
  }

  public StatedBox scaled(double[] factors) {
    return new StatedBox(
        origin.scaled(factors),
        edges.stream().map(edge -> edge.scaled(factors)).toList(),
        periodic);
  }
}
