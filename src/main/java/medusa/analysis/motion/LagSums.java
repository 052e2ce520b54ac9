package medusa.analysis.motion;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import medusa.space.Vector3;
import medusa.work.Progress;

/**
 * Squared displacements and the cosines between steps, summed for each lag. The lineages are kept
 * apart in a few groups, so that leaving out one group at a time tells the error of an estimate.
 */
final class LagSums {
  /** A prime follows no pattern of the types. */
  static final int GROUPS = 19;

  /** Up to here all lags are measured, and beyond it each is a tenth longer than the last. */
  private static final int ALL_LAGS = 20;

  private static final int SQUARES = 0;
  private static final int PAIRS = 1;
  private static final int COSINES = 2;
  private static final int ANGLES = 3;

  private final CellPaths paths;
  private final double step;
  private final int[] lags;
  // By lag and frame: the frame that is so much later, or one beyond all.
  private final int[][] later;
  // By row, group, and then four sums for each lag.
  private final double[][][] sums;
  // By frame, for the track at hand: where its own steps have taken it, and their directions.
  private final double[] places;
  private final double[] directions;

  /** Steps that are no longer than {@code still} have no direction. */
  LagSums(CellPaths paths, CommonMotion common, double still, Progress progress) {
    this.paths = paths;
    step = paths.usualDuration();
    lags = lags();
    later = Arrays.stream(lags).mapToObj(this::later).toArray(int[][]::new);
    sums = new double[paths.rowCount()][GROUPS][4 * lags.length];
    places = new double[3 * paths.frameCount()];
    directions = new double[places.length];
    for (int track = 0; track < paths.trackCount(); track++) {
      progress.checkCanceled();
      follow(track, common, still);
      add(track);
    }
  }

  private int[] lags() {
    double longest =
        IntStream.range(0, paths.trackCount())
            .mapToDouble(
                track ->
                    (double) paths.frameNumber(paths.lastFrame(track))
                        - paths.frameNumber(paths.firstFrame(track)))
            .max()
            .orElse(0);
    return LongStream.iterate(
            1,
            lag -> lag * step <= longest && lag <= Integer.MAX_VALUE,
            lag -> lag + (lag < ALL_LAGS ? 1 : lag / 10))
        .mapToInt(lag -> (int) lag)
        .toArray();
  }

  private int[] later(int lag) {
    int[] frames = new int[paths.frameCount()];
    int next = 0;
    for (int frame = 0; frame < frames.length; frame++) {
      double time = paths.frameNumber(frame) + lag * step;
      while (next < frames.length && paths.frameNumber(next) < time) {
        next++;
      }
      frames[frame] =
          next < frames.length && paths.frameNumber(next) == time ? next : frames.length;
    }
    return frames;
  }

  /** Places in a gap are NaN, and so are the directions of all but real steps of the usual time. */
  private void follow(int track, CommonMotion common, double still) {
    Vector3 restored = Vector3.ZERO;
    for (int frame = paths.firstFrame(track); frame <= paths.lastFrame(track); frame++) {
      int slot = paths.slot(track, frame);
      Vector3 place = Vector3.of(common.places(), slot);
      CellPaths.put(place.plus(restored), places, frame);
      directions[3 * frame] = Double.NaN;
      if (frame < paths.lastFrame(track) && paths.rowOfStep(slot) != CellPaths.NONE) {
        Vector3 own = common.ownStep(frame, slot);
        restored = restored.plus(own.minus(Vector3.of(common.places(), slot + 1).minus(place)));
        if (own.length() > still && paths.duration(frame) == step) {
          CellPaths.put(own.unit(), directions, frame);
        }
      }
    }
  }

  /** A type gets the stretches of the track that have it throughout. */
  private void add(int track) {
    int first = paths.firstFrame(track);
    int last = paths.lastFrame(track);
    double[] whole = measure(first, last);
    add(whole, 0, track);
    int start = first;
    for (int frame = first + 1; frame <= last + 1; frame++) {
      int row = paths.row(paths.slot(track, start));
      int next = frame > last ? paths.rowCount() : paths.row(paths.slot(track, frame));
      if (next != row && next != CellPaths.NONE) {
        if (row > 0) {
          add(start == first && frame > last ? whole : measure(start, frame - 1), row, track);
        }
        start = frame;
      }
    }
  }

  private void add(double[] own, int row, int track) {
    addTo(sums[row][paths.lineage(track) % GROUPS], own);
  }

  private static void addTo(double[] sum, double[] own) {
    for (int i = 0; i < own.length; i++) {
      sum[i] += own[i];
    }
  }

  private double[] measure(int first, int last) {
    double span = (double) paths.frameNumber(last) - paths.frameNumber(first);
    int count = 0;
    while (count < lags.length && lag(count) <= span) {
      count++;
    }
    double[] own = new double[4 * count];
    for (int lag = 0; lag < count; lag++) {
      measure(first, last, lag, own);
    }
    return own;
  }

  private void measure(int first, int last, int lag, double[] own) {
    double squares = 0;
    double cosines = 0;
    int pairs = 0;
    int angles = 0;
    int[] ends = later[lag];
    for (int frame = first; frame < last; frame++) {
      if (ends[frame] <= last) {
        int from = 3 * frame;
        int to = 3 * ends[frame];
        double x = places[to] - places[from];
        double y = places[to + 1] - places[from + 1];
        double z = places[to + 2] - places[from + 2];
        if (!Double.isNaN(x)) {
          squares += x * x + y * y + z * z;
          pairs++;
        }
        double cosine =
            directions[from] * directions[to]
                + directions[from + 1] * directions[to + 1]
                + directions[from + 2] * directions[to + 2];
        if (ends[frame] < last && !Double.isNaN(cosine)) {
          cosines += cosine;
          angles++;
        }
      }
    }
    own[4 * lag + SQUARES] = squares;
    own[4 * lag + PAIRS] = pairs;
    own[4 * lag + COSINES] = cosines;
    own[4 * lag + ANGLES] = angles;
  }

  /** In frame numbers. */
  private double lag(int index) {
    return lags[index] * step;
  }

  /** Those of all a row's cells. */
  LagCurves curves(int row) {
    return without(row, CellPaths.NONE);
  }

  /** For each group that has a step, the curves of the other groups. */
  List<LagCurves> leavingOut(int row) {
    return IntStream.range(0, GROUPS)
        .filter(group -> lags.length > 0 && sums[row][group][PAIRS] > 0)
        .mapToObj(group -> without(row, group))
        .toList();
  }

  private LagCurves without(int row, int leftOut) {
    double[] all = new double[4 * lags.length];
    for (int group = 0; group < GROUPS; group++) {
      if (group != leftOut) {
        addTo(all, sums[row][group]);
      }
    }
    return new LagCurves(
        each(this::lag),
        each(i -> all[4 * i + SQUARES] / all[4 * i + PAIRS]),
        each(i -> all[4 * i + PAIRS]),
        each(i -> all[4 * i + COSINES] / all[4 * i + ANGLES]),
        each(i -> all[4 * i + ANGLES]));
  }

  private double[] each(IntToDoubleFunction ofLag) {
    return IntStream.range(0, lags.length).mapToDouble(ofLag).toArray();
  }
}
