package medusa.tracking.linking;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import medusa.space.BallVolume;
import medusa.space.KdTree;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.tracks.Spot;

/** The voxels that the spots of one frame cover. Lengths are calibrated. */
final class Footprints {
  /** So many voxels stand for a cell, which gives an overlap to within about 3%. */
  private static final int SAMPLES = 96;

  /** Keeps the sample from falling into step with the width of a cell. */
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /**
   * What is kept of a cell once its frame has left the memory.
   *
   * @param radius that of a ball or disk of its size
   * @param offsets from its center to a sample of its voxels, x, y and z in turn
   * @param border whether the image's border cuts it
   */
  record Footprint(double voxels, double radius, float[] offsets, boolean border) {}

  /** Takes the voxels of a spot from start up to, but without, end. */
  private interface RunVisitor {
    void visit(int spot, int start, int end, int y, int z);
  }

  private final List<LabelMovie.Channel> channels;
  private final double[] voxel;
  private final int[] size;
  private final boolean[] wraps;
  private final Lattice lattice;
  private final double[] points;
  private final KdTree tree;

  /** For each channel, the spot of each of its cells. */
  private final int[][] spotOf;

  private final Footprint[] prints;

  Footprints(List<Spot> spots, List<LabelMovie.Channel> channels, double[] voxel, Lattice lattice) {
    this.channels = channels;
    this.voxel = voxel;
    this.lattice = lattice;
    size = channels.get(0).size();
    wraps = lattice.wrappedAxes(size, voxel);
    points = spots.stream().flatMapToDouble(spot -> Arrays.stream(spot.place())).toArray();
    tree = new KdTree(lattice, points, IntStream.range(0, spots.size()).toArray());
    KdTree.Search nearest = tree.search(1);
    spotOf =
        channels.stream()
            .map(
                channel ->
                    channel.places().stream()
                        .mapToInt(
                            place -> {
                              nearest.around(place, 0, Double.POSITIVE_INFINITY);
                              return nearest.point(0);
                            })
                        .toArray())
            .toArray(int[][]::new);
    prints = new Footprint[spots.size()];
    measure();
  }

  private void measure() {
    long[] voxels = new long[prints.length];
    boolean[] onSide = new boolean[prints.length];
    BitSet onLid = new BitSet();
    forEachRun(
        (spot, start, end, y, z) -> {
          voxels[spot] += end - start;
          onSide[spot] |= isOuter(0, start) || isOuter(0, end - 1) || isOuter(1, y);
          if (isOuter(2, z)) {
            onLid.set(spot);
          }
        });
    float[][] offsets = sample(voxels);
    // A thin stack cuts all cells alike.
    boolean thin = 2 * onLid.cardinality() > prints.length;
    double measure = voxel[0] * voxel[1] * (dimension() == 3 ? voxel[2] : 1);
    for (int spot = 0; spot < prints.length; spot++) {
      double count = Math.max(1, voxels[spot]);
      prints[spot] =
          new Footprint(
              count,
              BallVolume.radius(count * measure, dimension()),
              offsets[spot],
              onSide[spot] || !thin && onLid.get(spot));
    }
  }

  private boolean isOuter(int axis, int index) {
    return !wraps[axis] && size[axis] > 1 && (index == 0 || index == size[axis] - 1);
  }

  private float[][] sample(long[] voxels) {
    float[][] offsets = new float[prints.length][];
    Arrays.setAll(offsets, spot -> new float[3 * (int) Math.min(SAMPLES, voxels[spot])]);
    long[] passed = new long[prints.length];
    int[] taken = new int[prints.length];
    forEachRun(
        (spot, start, end, y, z) -> {
          int wanted = offsets[spot].length / 3;
          for (; taken[spot] < wanted; taken[spot]++) {
            int k = taken[spot];
            long x =
                start
                    + (long) ((k + (k + 0.5) * GOLDEN % 1) * voxels[spot] / wanted)
                    - passed[spot];
            if (x >= end) {
              break;
            }
            double[] place = {x * voxel[0], y * voxel[1], z * voxel[2]};
            double[] offset = lattice.displacement(points, 3 * spot, place, 0);
            for (int axis = 0; axis < 3; axis++) {
              offsets[spot][3 * k + axis] = (float) offset[axis];
            }
          }
          passed[spot] += end - start;
        });
    return offsets;
  }

  private void forEachRun(RunVisitor visitor) {
    for (int channel = 0; channel < spotOf.length; channel++) {
      List<int[]> rows = channels.get(channel).rows();
      for (int row = 0; row < rows.size(); row++) {
        int[] runs = rows.get(row);
        for (int run = 0; run < runs.length; run += 2) {
          if (runs[run + 1] >= 0) {
            int start = run == 0 ? 0 : runs[run - 2];
            visitor.visit(
                spotOf[channel][runs[run + 1]], start, runs[run], row % size[1], row / size[1]);
          }
        }
      }
    }
  }

  int count() {
    return prints.length;
  }

  int dimension() {
    return size[2] > 1 ? 3 : 2;
  }

  Lattice lattice() {
    return lattice;
  }

  Footprint get(int spot) {
    return prints[spot];
  }

  Vector3 center(int spot) {
    return Vector3.of(points, spot);
  }

  KdTree.Search search(int most) {
    return tree.search(most);
  }

  /** The spot that each voxel of a footprint's sample falls on if it is put there, or -1. */
  int[] under(Footprint print, Vector3 center) {
    float[] offsets = print.offsets;
    int[] spots = new int[offsets.length / 3];
    for (int k = 0; k < spots.length; k++) {
      int x = index(0, center.x() + offsets[3 * k]);
      int y = index(1, center.y() + offsets[3 * k + 1]);
      int z = index(2, center.z() + offsets[3 * k + 2]);
      spots[k] = (x | y | z) < 0 ? -1 : spotAt(x, z * size[1] + y);
    }
    return spots;
  }

  /** The share of a sample that falls on a spot. */
  static double share(int[] under, int spot) {
    int count = 0;
    for (int other : under) {
      count += other == spot ? 1 : 0;
    }
    return (double) count / Math.max(1, under.length);
  }

  /** -1 outside the image. */
  private int index(int axis, double place) {
    long index = Math.round(place / voxel[axis]);
    return wraps[axis]
        ? Math.floorMod(index, size[axis])
        : index >= 0 && index < size[axis] ? (int) index : -1;
  }

  private int spotAt(int x, int row) {
    for (int channel = 0; channel < spotOf.length; channel++) {
      List<int[]> rows = channels.get(channel).rows();
      if (spotOf[channel].length > 0) {
        int[] runs = rows.get(row);
        int low = 0;
        int high = runs.length / 2 - 1;
        while (low < high) {
          int middle = (low + high) >>> 1;
          if (runs[2 * middle] > x) {
            high = middle;
          } else {
            low = middle + 1;
          }
        }
        if (runs[2 * low + 1] >= 0) {
          return spotOf[channel][runs[2 * low + 1]];
        }
      }
    }
    return -1;
  }
}
