package medusa.imagej.viewer;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import medusa.delaunay.ParticleFrame;
import medusa.space.BoundingBox;
import medusa.space.BoxOutline;
import medusa.space.Lattice;
import medusa.spacetime.solid.FramePositions;
import medusa.voronoi.Balls;
import medusa.work.Internal;

/**
 * Particles frame by frame, and the image that they were found in.
 *
 * @param frames at least one, in order, and none empty
 * @param image null for none; the frames' numbers are its time points, from 0
 * @param voxel the lengths by which its voxels became places, or null without an image
 */
@Internal
public record ParticleSeries(List<ParticleFrame> frames, ImagePlus image, double[] voxel) {
  FramePositions clock() {
    return new FramePositions(frames.stream().mapToInt(ParticleFrame::frame).toArray());
  }

  /** The axis that a flat set lacks, or {@link Balls#IN_SPACE}. */
  int flatAxis() {
    ParticleFrame first = frames.get(0);
    return first.cloud().dimension() == 2 ? first.flatAxis() : Balls.IN_SPACE;
  }

  /** In the input's axes, with three coordinates each, and in the box if there is one. */
  double[] centers(int position) {
    return centers(position, (any, particle) -> true);
  }

  private double[] centers(int position, BiPredicate<Integer, Integer> chosen) {
    ParticleFrame frame = frames.get(position);
    double[] centers =
        IntStream.range(0, frame.size())
            .filter(particle -> chosen.test(position, particle))
            .mapToObj(frame::center)
            .flatMapToDouble(Arrays::stream)
            .toArray();
    return frame.lattice().wrapIntoBox(centers);
  }

  boolean isPeriodic() {
    return frames.stream().anyMatch(frame -> frame.cloud().lattice().isPeriodic());
  }

  /** Nothing in open space. */
  Optional<BoxOutline> outline(int position) {
    Lattice lattice = frames.get(position).lattice();
    return lattice.isPeriodic()
        ? Optional.of(new BoxOutline(lattice, List.of(centers(position))))
        : Optional.empty();
  }

  /**
   * Around the periodic boxes, and the centers that are chosen by their frame's position and their
   * number: at least one.
   */
  BoundingBox box(BiPredicate<Integer, Integer> chosen) {
    List<double[]> corners = new ArrayList<>();
    for (int position = 0; position < frames.size(); position++) {
      outline(position).ifPresent(box -> corners.addAll(box.corners()));
      double[] centers = centers(position, chosen);
      if (centers.length > 0) {
        BoundingBox own = BoundingBox.of(List.of(centers));
        corners.addAll(List.of(own.low(), own.high()));
      }
    }
    return BoundingBox.of(corners);
  }

  ImageMatch match() {
    return new ImageMatch(image, voxel, clock().frames());
  }

  ImageVolume volumeOrNull() {
    return image == null ? null : new ImageVolume(image, match());
  }
}
