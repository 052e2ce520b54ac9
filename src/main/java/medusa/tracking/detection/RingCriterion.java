package medusa.tracking.detection;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import medusa.tracking.detection.PeakFinder.Peak;
import medusa.work.Quantile;

/** Decides whether {@link DetectionMethod#RINGS} suits an image, by a search on trial. */
final class RingCriterion {
  /** A rim does not stand apart from the inside with fewer pixels across. */
  private static final double RESOLVED = 7;

  /**
   * A large image is tried in so many windows, of this many diameters in a slice and in a stack.
   */
  private static final int WINDOWS = 4;

  private static final double FLAT_WINDOW = 10;
  private static final double WINDOW = 3.3;

  /** A ring that leaves no doubt has at least these values. */
  private static final double CLOSURE = 0.7;

  private static final double HOLLOWNESS = 0.3;
  private static final double OVER_NOISE = 3;
  private static final double CLARITY = 0.27;

  /** So many such rings must be this share of the nuclei. Fewer must be most of them, and uncut. */
  private static final int SEVERAL = 3;

  private static final double SHARE = 0.08;

  /** Blurred rings count too if so many are this closed, and few other nuclei are there. */
  private static final int MANY = 6;

  private static final double CLOSED = 0.8;

  /** A peak outside the rings counts as a filled nucleus from this share of the strong peaks on. */
  private static final double STRONG = 0.25;

  /**
   * Where two envelopes touch, their light adds up. The liquid between dark spheres looks like rims
   * too, but at the contacts it falls below this share of its height.
   */
  private static final double PINCHED = 0.8;

  private int clear;
  private int whole;
  private int closed;
  private int others;

  /**
   * The heights of the rims where they are free, and where two rings adjoin. 1 is the usual one.
   */
  private final DoubleSummaryStatistics free = new DoubleSummaryStatistics();

  private final DoubleSummaryStatistics shared = new DoubleSummaryStatistics();

  private RingCriterion() {}

  /** The image is not smoothed, and the peaks are those of the search for blobs. */
  static boolean suits(FloatVolume image, List<Peak> peaks, WorkerPool pool) {
    WorkingGrid grid = image.grid;
    if (Math.min(grid.across()[0], grid.across()[1]) < RESOLVED) {
      return false;
    }
    double least =
        peaks.isEmpty()
            ? 0
            : STRONG * Quantile.select(peaks.stream().mapToDouble(Peak::quality).toArray(), 0.9);
    List<double[]> strong =
        peaks.stream().filter(peak -> peak.quality() >= least).map(Peak::place).toList();
    int[] size = new int[3];
    double width = grid.dimension() == 2 ? FLAT_WINDOW : WINDOW;
    Arrays.setAll(size, axis -> (int) Math.min(grid.size(axis), width / grid.step(axis)));
    RingCriterion count = new RingCriterion();
    if ((double) WINDOWS * size[0] * size[1] * size[2] >= image.values.length) {
      count.add(image, strong, pool);
    } else {
      for (int window = 0; window < Math.min(WINDOWS, Math.max(1, strong.size())); window++) {
        double[] middle =
            strong.isEmpty()
                ? grid.place(image.width / 2.0, image.height / 2.0, image.depth / 2.0)
                : strong.get(
                    (int) ((window + 0.5) / Math.min(WINDOWS, strong.size()) * strong.size()));
        count.addWindow(image, middle, size, strong, pool);
      }
    }
    if (count.shared.getCount() >= SEVERAL * SEVERAL
        && count.shared.getAverage() < PINCHED * count.free.getAverage()) {
      return false;
    }
    if (count.closed >= Math.max(MANY, 2 * count.others)) {
      return true;
    }
    return count.clear >= SEVERAL
        ? count.clear >= SHARE * (count.clear + count.others)
        : count.whole > count.others;
  }

  private void addWindow(
      FloatVolume image, double[] middle, int[] size, List<double[]> peaks, WorkerPool pool) {
    WorkingGrid grid = image.grid;
    int[] start = new int[3];
    Arrays.setAll(
        start,
        axis ->
            FloatVolume.clamp(
                (int) grid.index(axis, middle[axis]) - size[axis] / 2,
                grid.size(axis) - size[axis] + 1));
    FloatVolume window = image.part(start, size);
    double[] origin = grid.place(start[0], start[1], start[2]);
    List<double[]> within =
        peaks.stream()
            .map(
                place ->
                    new double[] {place[0] - origin[0], place[1] - origin[1], place[2] - origin[2]})
            .filter(place -> Arrays.equals(place, window.grid.within(place)))
            .toList();
    add(window, within, pool.fitting(size));
  }

  private void add(FloatVolume image, List<double[]> peaks, WorkerPool pool) {
    List<Ring> rings = RingSearch.find(image, pool);
    clear += (int) rings.stream().filter(RingCriterion::isClear).count();
    whole +=
        (int) rings.stream().filter(ring -> isClear(ring) && !ring.particle().border()).count();
    closed +=
        (int)
            rings.stream()
                .filter(ring -> ring.closure() >= CLOSED && ring.hollowness() >= HOLLOWNESS)
                .count();
    rings.forEach(ring -> addHeights(ring, rings, image));
    for (double[] place : peaks) {
      boolean onRim =
          rings.stream()
              .map(Ring::particle)
              .anyMatch(ring -> WorkingGrid.distance(place, ring.place()) < 1.5 * ring.radius());
      others += onRim ? 0 : 1;
    }
  }

  private void addHeights(Ring ring, List<Ring> all, FloatVolume image) {
    WorkingGrid grid = image.grid;
    List<MeasuredParticle> neighbors =
        all.stream()
            .filter(other -> other != ring)
            .map(Ring::particle)
            .filter(other -> WorkingGrid.distance(other.place(), ring.particle().place()) < 2)
            .toList();
    for (double[] place : ring.rim()) {
      double value =
          image.between(grid.index(0, place[0]), grid.index(1, place[1]), grid.index(2, place[2]));
      (RingSearch.adjoins(place, neighbors) ? shared : free)
          .accept((value - ring.inside()) / ring.particle().quality());
    }
  }

  private static boolean isClear(Ring ring) {
    return ring.closure() >= CLOSURE
        && ring.clarity() >= CLARITY
        && ring.hollowness() >= HOLLOWNESS
        && ring.overNoise() >= OVER_NOISE;
  }
}
