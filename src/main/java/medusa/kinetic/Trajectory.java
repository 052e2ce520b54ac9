package medusa.kinetic;

import java.util.Arrays;
import java.util.stream.IntStream;
import medusa.space.Vector3;
import medusa.work.Internal;

/**
 * A vertex of the medusa: a cell that keeps its type and does not divide. Frames are counted here
 * among those that hold a spot.
 *
 * @param track the name of the track that it is part of
 * @param borrows whether it starts at a spot of its mother, or of its own earlier type
 * @param centers three coordinates for each frame from the first to the last, missed ones filled
 *     in. In a periodic space, they start in the box and are not wrapped.
 * @param radii its own radius in each of those frames, or null if the balls are equal
 * @param motion the specimen's, which carries it along between frames, or null
 */
@Internal
public record Trajectory(
    String track,
    String type,
    int firstFrame,
    boolean borrows,
    double[] centers,
    double[] radii,
    SpecimenMotion motion) {
  /** One that takes straight steps. */
  public Trajectory(
      String track,
      String type,
      int firstFrame,
      boolean borrows,
      double[] centers,
      double[] radii) {
    this(track, type, firstFrame, borrows, centers, radii, null);
  }

  /**
   * The centers between which it takes straight steps: as seen from the specimen, if that moves.
   */
  double[] followedCenters() {
    if (motion == null) {
      return centers;
    }
    return IntStream.rangeClosed(firstFrame, lastFrame())
        .mapToObj(this::followedCenter)
        .flatMapToDouble(center -> Arrays.stream(center.toArray()))
        .toArray();
  }

  Vector3 followedCenter(int frame) {
    Vector3 center = Vector3.of(centers, frame - firstFrame);
    return motion == null ? center : motion.onSpecimen(frame, center);
  }

  public int lastFrame() {
    return firstFrame + centers.length / 3 - 1;
  }

  boolean borrowsSpotAt(int frame) {
    return borrows && frame == firstFrame;
  }

  double coordinate(int frame, int axis) {
    return centers[3 * (frame - firstFrame) + axis];
  }

  double stepTo(int frame) {
    double square = 0;
    for (int axis = 0; axis < 3; axis++) {
      double step = coordinate(frame, axis) - coordinate(frame - 1, axis);
      square += step * step;
    }
    return Math.sqrt(square);
  }

  /** Its own radius at a share of the way from a frame to the next, or 0 if the balls are equal. */
  public double radius(int frame, double share) {
    if (radii == null) {
      return 0;
    }
    double start = radii[frame - firstFrame];
    return share == 0 ? start : start + share * (radii[frame + 1 - firstFrame] - start);
  }

  /** All three coordinates, at a share of the way from a frame to the next. */
  public double[] place(int frame, double share) {
    return new double[] {
      coordinate(frame, share, 0), coordinate(frame, share, 1), coordinate(frame, share, 2)
    };
  }

  /** At a share of the way from a frame to the next. */
  public double coordinate(int frame, double share, int axis) {
    if (motion != null && share != 0) {
      int step = frame - firstFrame;
      return motion
          .between(frame, Vector3.of(centers, step), Vector3.of(centers, step + 1), share)
          .along(axis);
    }
    double start = coordinate(frame, axis);
    return share == 0 ? start : start + share * (coordinate(frame + 1, axis) - start);
  }
}
