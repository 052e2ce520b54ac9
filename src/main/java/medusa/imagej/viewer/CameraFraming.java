package medusa.imagej.viewer;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.Snapshot;
import medusa.work.Quantile;

/**
 * What the camera takes in of a tissue: its cells in some frames, without stragglers, which would
 * make the rest look tiny.
 *
 * @param outline points that enclose those cells, more tightly than the corners of the box
 * @param periodic whether there is a periodic box, which is taken in whole at all times
 */
record CameraFraming(BoundingBox box, List<Vector3> outline, boolean periodic) {
  private static final int SAMPLED_FRAMES = 5;

  /** A straggler is this much farther from the middle than the bulk of the cells. */
  private static final double TOO_FAR = 1.3;

  private static final double BULK = 0.9;

  static CameraFraming of(ComplexReplay replay) {
    int[] frames =
        Arrays.stream(replay.frames()).filter(frame -> !replay.cells(frame).isEmpty()).toArray();
    int[] sampled =
        IntStream.range(0, SAMPLED_FRAMES)
            .map(i -> frames[(frames.length - 1) * i / (SAMPLED_FRAMES - 1)])
            .distinct()
            .toArray();
    boolean periodic = replay.lattice().isPeriodic();
    List<Vector3> centers =
        periodic
            ? replay.trajectories().boxCorners().stream()
                .map(corner -> Vector3.of(corner, 0))
                .toList()
            : Arrays.stream(sampled)
                .mapToObj(frame -> replay.cells(frame).stream().map(Snapshot.Cell::center).toList())
                .flatMap(own -> withoutStragglers(own).stream())
                .toList();
    BoundingBox box = BoundingBox.of(centers.stream().map(Vector3::toArray).toList());
    double radius = Arrays.stream(sampled).mapToDouble(replay::usualBall).max().orElseThrow();
    // The margin is bounded, since a huge radius would make the centers look tiny.
    double size = box.size().length();
    double margin = size > 0 ? Math.min(radius, size) : radius;
    // Contacts reach out of a periodic box.
    List<Vector3> around =
        BoundingBox.between(Vector3.ZERO, Vector3.ZERO)
            .grown((periodic ? 1.2 : 0.8) * margin)
            .corners();
    return new CameraFraming(
        box.grown(margin),
        centers.stream().flatMap(center -> around.stream().map(center::plus)).toList(),
        periodic);
  }

  private static List<Vector3> withoutStragglers(List<Vector3> centers) {
    Vector3 middle = Vector3.mean(centers);
    double[] distances =
        centers.stream().mapToDouble(center -> center.minus(middle).length()).toArray();
    double limit = TOO_FAR * Quantile.upper(distances, BULK);
    return centers.stream().filter(center -> center.minus(middle).length() <= limit).toList();
  }
}
