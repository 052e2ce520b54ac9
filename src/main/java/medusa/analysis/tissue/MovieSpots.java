package medusa.analysis.tissue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import medusa.delaunay.ParticleFrame;
import medusa.delaunay.PointCloud;
import medusa.space.BoundingBox;
import medusa.space.Lattice;
import medusa.tracks.Track;
import medusa.tracks.Tracks;

/** A movie's spots frame by frame, without the lone ones that the medusa leaves out. */
final class MovieSpots {
  /** Fewer cells tell too little about a tissue. */
  private static final int TELLING_CELLS = 16;

  private static final int MOST_SAMPLES = 5;
  private static final int FEWEST_SAMPLES = 2;
  private static final int SAMPLED_CELLS = 15_000;

  private final Tracks tracks;
  private final int[] frames;
  private final int flatAxis;

  // For each frame and each of its spots: the center, the index of the track, and the index within
  // that.
  private final double[][] centers;
  private final int[][] owners;
  private final int[][] steps;

  MovieSpots(Tracks tracks) {
    this.tracks = tracks;
    frames = tracks.frames();
    int[] counts = new int[frames.length];
    forEachSpot((track, step, frame) -> counts[frame]++);
    centers =
        Arrays.stream(counts).mapToObj(count -> new double[3 * count]).toArray(double[][]::new);
    owners = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    steps = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    Arrays.fill(counts, 0);
    forEachSpot(
        (track, step, frame) -> {
          int at = counts[frame]++;
          System.arraycopy(
              tracks.list().get(track).spots().get(step).place(), 0, centers[frame], 3 * at, 3);
          owners[frame][at] = track;
          steps[frame][at] = step;
        });
    flatAxis = BoundingBox.of(List.of(centers)).flatAxis(tracks.lattice());
  }

  private interface SpotVisitor {
    void visit(int track, int step, int frame);
  }

  private void forEachSpot(SpotVisitor visitor) {
    for (int index = 0; index < tracks.list().size(); index++) {
      Track track = tracks.list().get(index);
      int count = frames.length > 1 && tracks.isLone(track) ? 0 : track.spots().size();
      for (int step = 0; step < count; step++) {
        visitor.visit(index, step, tracks.frameIndex(track.spots().get(step).frame()));
      }
    }
  }

  Tracks tracks() {
    return tracks;
  }

  int frameCount() {
    return frames.length;
  }

  int dimension() {
    return flatAxis == BoundingBox.IN_SPACE ? 3 : 2;
  }

  int size(int frame) {
    return owners[frame].length;
  }

  Lattice lattice(int frame) {
    return tracks.lattice(frames[frame]);
  }

  double[] centers(int frame) {
    return centers[frame];
  }

  /** The frame as a cloud of balls with these radii. */
  PointCloud cloud(int frame, double[] radii) {
    List<String> unnamed = Collections.nCopies(size(frame), "");
    ParticleFrame open =
        dimension() == 2
            ? ParticleFrame.flat(frames[frame], centers[frame], radii, unnamed, unnamed, flatAxis)
            : new ParticleFrame(
                frames[frame], new PointCloud(3, centers[frame], radii), unnamed, unnamed);
    return open.in(lattice(frame)).cloud();
  }

  /** A few frames that stand for the movie, evenly spread over those with enough cells. */
  int[] samples() {
    int most = IntStream.range(0, frames.length).map(this::size).max().orElse(0);
    int[] telling =
        IntStream.range(0, frames.length)
            .filter(frame -> size(frame) >= Math.max(2, Math.min(TELLING_CELLS, most / 2)))
            .toArray();
    int count =
        Math.min(
            telling.length,
            Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, SAMPLED_CELLS / Math.max(1, most))));
    return IntStream.range(0, count)
        .map(i -> telling[(int) ((long) i * (telling.length - 1) / Math.max(1, count - 1))])
        .toArray();
  }

  /** From a value for each spot of each track, those of a frame's spots. */
  double[] inFrame(int frame, double[][] byTrack) {
    double[] values = new double[size(frame)];
    for (int i = 0; i < values.length; i++) {
      values[i] = byTrack[owners[frame][i]][steps[frame][i]];
    }
    return values;
  }

  /** The reverse, for all frames. A lone spot gets NaN. */
  double[][] byTrack(List<double[]> byFrame) {
    double[][] byTrack = new double[tracks.list().size()][];
    for (int track = 0; track < byTrack.length; track++) {
      byTrack[track] = new double[tracks.list().get(track).spots().size()];
      Arrays.fill(byTrack[track], Double.NaN);
    }
    for (int frame = 0; frame < frames.length; frame++) {
      for (int i = 0; i < size(frame); i++) {
        byTrack[owners[frame][i]][steps[frame][i]] = byFrame.get(frame)[i];
      }
    }
    return byTrack;
  }
}
