package medusa.tracks;

import java.util.List;
import medusa.space.Vector3;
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
public record StatedBox(Vector3 origin, List<Vector3> edges, List<Boolean> periodic) {
  public StatedBox {
    edges = List.copyOf(edges);
    periodic = List.copyOf(periodic);
  }

  /** Whether space repeats along any edge. */
  public boolean isPeriodic() {
    return periodic.contains(true);
  }

  /** The place that lies so many of each edge from the start. */
  public Vector3 move(Vector3 start, Vector3 steps) {
    return start
        .plus(edges.get(0).times(steps.x()))
        .plus(edges.get(1).times(steps.y()))
        .plus(edges.get(2).times(steps.z()));
  }

  public StatedBox scaled(double[] factors) {
    return new StatedBox(
        origin.scaled(factors),
        edges.stream().map(edge -> edge.scaled(factors)).toList(),
        periodic);
  }
}
