package medusa.viewer;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.delaunay.ParticleFrame;
import medusa.voronoi.Balls;
import medusa.voronoi.Extent;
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
  Clock clock() {
    return new Clock(frames.stream().mapToInt(ParticleFrame::frame).toArray());
  }

  /** The axis that a flat set lacks, or {@link Balls#IN_SPACE}. */
  int flatAxis() {
    ParticleFrame first = frames.get(0);
    return first.cloud().dimension() == 2 ? first.flatAxis() : Balls.IN_SPACE;
  }

  /** In the input's axes, with three coordinates each. */
  double[] centers(int position) {
    ParticleFrame frame = frames.get(position);
    return IntStream.range(0, frame.size())
        .mapToObj(frame::center)
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** Around the centers of all frames. */
  Box box() {
    return Box.of(
        Extent.of(
            IntStream.range(0, frames.size())
                .mapToObj(position -> Extent.of(List.of(centers(position))))
                .flatMap(own -> List.of(own.low(), own.high()).stream())
                .toList()));
  }

  ImageMatch match() {
    return new ImageMatch(image, voxel, clock().frames());
  }

  ImageVolume volumeOrNull() {
    return image == null ? null : new ImageVolume(image, match());
  }
}
