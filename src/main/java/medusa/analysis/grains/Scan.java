package medusa.analysis.grains;

import java.util.Arrays;
import java.util.stream.IntStream;
import medusa.space.KdTree;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.work.Indices;

/**
 * The particles that were seen in one frame. The gaps of tracks are not filled in.
 *
 * @param tracks the index of each particle's track, ascending
 * @param centers in a periodic space, each is the copy that continues its track
 * @param radii as the input has them, or NaN
 * @param depths how far each center lies within the image, or infinity
 */
record Scan(
    int frame, int[] tracks, double[] centers, double[] radii, double[] depths, Lattice lattice) {
  int size() {
    return tracks.length;
  }

  /** Negative if the track was not seen. */
  int indexOf(int track) {
    return Arrays.binarySearch(tracks, track);
  }

  KdTree tree() {
    return new KdTree(lattice, centers, Indices.upTo(size()));
  }

  /** The shortest way from one particle to another. */
  Vector3 arm(int from, int to) {
    return Vector3.of(lattice.displacement(centers, 3 * from, centers, 3 * to), 0);
  }

  /** Evenly spaced indices, about so many at most. */
  static int[] sample(int size, int most) {
    int count = Math.min(size, most);
    return IntStream.range(0, count).map(i -> (int) ((long) i * size / count)).toArray();
  }
}
