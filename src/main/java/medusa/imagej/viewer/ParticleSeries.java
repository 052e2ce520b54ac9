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
 * @param voxel the size of the image's voxels, in the unit of the particles, or null without an
 *     image
 */
@Internal
public record ParticleSeries(List<ParticleFrame> frames, ImagePlus image, double[] voxel) {
  FramePositions framePositions() {
    return new FramePositions(frames.stream().mapToInt(ParticleFrame::frame).toArray());
  }

  /** The axis that a flat set lacks, or {@link Balls#IN_SPACE}. */
  int flatAxis() {
    ParticleFrame first = frames.get(0);
    return first.cloud().dimension() == 2 ? first.flatAxis() : Balls.IN_SPACE;
  }

  /** In the input's axes, with three coordinates each, and in the box if there is one. */
  double[] centers(int frameIndex) {
    return centers(frameIndex, (any, particle) -> true);
  }

  private double[] centers(int frameIndex, BiPredicate<Integer, Integer> chosen) {
    ParticleFrame frame = frames.get(frameIndex);
    double[] centers =
        IntStream.range(0, frame.size())
            .filter(particle -> chosen.test(frameIndex, particle))
            .mapToObj(frame::center)
            .flatMapToDouble(Arrays::stream)
            .toArray();
    return frame.lattice().wrapIntoBox(centers);
  }

  boolean isPeriodic() {
    return frames.stream().anyMatch(frame -> frame.cloud().lattice().isPeriodic());
  }

  /** A frame's periodic box, or nothing in open space. */
  Optional<BoxOutline> outline(int frameIndex) {
    Lattice lattice = frames.get(frameIndex).lattice();
    return lattice.isPeriodic()
        ? Optional.of(new BoxOutline(lattice, List.of(centers(frameIndex))))
        : Optional.empty();
  }

  /**
   * The bounds of the periodic boxes and of the chosen centers. The predicate gets a frame's index
   * and a particle's, and must choose at least one.
   */
  BoundingBox box(BiPredicate<Integer, Integer> chosen) {
    List<double[]> corners = new ArrayList<>();
    for (int frameIndex = 0; frameIndex < frames.size(); frameIndex++) {
      outline(frameIndex).ifPresent(box -> corners.addAll(box.corners()));
      double[] centers = centers(frameIndex, chosen);
      if (centers.length > 0) {
        BoundingBox own = BoundingBox.of(List.of(centers));
        corners.addAll(List.of(own.low(), own.high()));
      }
    }
    return BoundingBox.of(corners);
  }

  ImageMatch match() {
    return new ImageMatch(image, voxel, framePositions().frames());
  }

  ImageVolume volumeOrNull() {
    return image == null ? null : new ImageVolume(image, match());
  }
}
