package medusa.analysis.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.space.Vector3;

/** What is measured on each step from a frame to the next. Rates are for each frame number. */
final class StepMeasures {
  /** A type moves in or out itself if a one-sided test says so at 5 %. */
  private static final double OWN_LEVEL = 0.1;

  private final CellPaths paths;
  final FrameMeans speed;
  final FrameMeans speedInImage;
  final FrameMeans towardCenter;

  /** The cosine of the angle between a step and the one before it. */
  final FrameMeans persistence;

  // By slot.
  private final double[] speeds;
  private final double[] inward;

  /** Steps that are no longer than {@code still} have no direction. */
  StepMeasures(CellPaths paths, CommonMotion common, boolean hasCenter, double still) {
    this.paths = paths;
    speed = new FrameMeans(paths);
    speedInImage = new FrameMeans(paths);
    towardCenter = new FrameMeans(paths);
    persistence = new FrameMeans(paths);
    speeds = new double[paths.slotCount()];
    inward = new double[paths.slotCount()];
    double[] places = common.places();
    double[] centers = centers(places, hasCenter);
    paths.forEachStep(
        (track, frame, slot) -> {
          int row = paths.rowOfStep(slot);
          double duration = paths.duration(frame);
          Vector3 step = common.ownStep(frame, slot);
          double length = step.length();
          speeds[slot] = length / duration;
          speed.add(row, frame, speeds[slot]);
          speedInImage.add(
              row, frame, distance(paths.places(), slot, paths.places(), slot + 1) / duration);
          // A direction taken at the start would see each cell come back from its own noise.
          inward[slot] =
              (distance(places, slot, centers, frame) - distance(places, slot + 1, centers, frame))
                  / duration;
          towardCenter.add(row, frame, inward[slot]);
          if (frame > paths.firstFrame(track)) {
            Vector3 before = common.ownStep(frame - 1, slot - 1);
            if (length > still && before.length() > still) {
              persistence.add(row, frame, step.dot(before) / (length * before.length()));
            }
          }
        });
  }

  private static double distance(double[] places, int slot, double[] others, int other) {
    return Vector3.of(places, slot).minus(Vector3.of(others, other)).length();
  }

  /** For each step, the middle of the cells that take it when they are halfway, or else NaN. */
  private double[] centers(double[] places, boolean hasCenter) {
    double[] centers = new double[3 * paths.frameCount()];
    int[] cells = new int[paths.frameCount()];
    paths.forEachStep(
        (track, frame, slot) -> {
          cells[frame]++;
          for (int axis = 0; axis < 3; axis++) {
            centers[3 * frame + axis] +=
                (places[3 * slot + axis] + places[3 * slot + 3 + axis]) / 2;
          }
        });
    Arrays.setAll(
        centers, i -> hasCenter && cells[i / 3] > 1 ? centers[i] / cells[i / 3] : Double.NaN);
    return centers;
  }

  List<TypeContrast> speedContrasts() {
    return contrasts(speeds, speed);
  }

  /** A type that only lags behind the others on their way in or out has a p-value of 1. */
  List<TypeContrast> centerContrasts() {
    return contrasts(inward, towardCenter);
  }

  /**
   * Each type against the rest. The test compares cells of the same frame, since a type that is
   * there only late would otherwise differ in all that changes with time.
   */
  private List<TypeContrast> contrasts(double[] values, FrameMeans means) {
    double[] usual =
        IntStream.range(0, paths.frameCount()).mapToDouble(means::meanOfTypes).toArray();
    LineageMean[] plain = LineageMean.several(paths.rowCount());
    LineageMean[] excess = LineageMean.several(paths.rowCount());
    paths.forEachStep(
        (track, frame, slot) -> {
          int row = paths.rowOfStep(slot);
          if (row > 0 && !Double.isNaN(values[slot])) {
            plain[row].add(paths.lineage(track), values[slot], 1);
            excess[row].add(paths.lineage(track), values[slot] - usual[frame], 1);
          }
        });
    LineageMean allPlain = Stream.of(plain).reduce((sum, more) -> sum.with(more, 1)).orElseThrow();
    LineageMean allExcess =
        Stream.of(excess).reduce((sum, more) -> sum.with(more, 1)).orElseThrow();
    List<TypeContrast> contrasts = new ArrayList<>();
    for (int row = 1; row < plain.length; row++) {
      if (means.count(row) > 0) {
        double own = plain[row].mean();
        double others = allPlain.with(plain[row], -1).mean();
        LineageMean rest = allExcess.with(excess[row], -1);
        double p = excess[row].pValue(rest);
        boolean above = excess[row].mean() > rest.mean();
        boolean holds =
            above == own > others
                && (means == speed || above == own > 0 && plain[row].pValue() < OWN_LEVEL);
        contrasts.add(new TypeContrast(row, own, others, holds ? p : Math.max(1, p)));
      }
    }
    return TypeContrast.adjusted(contrasts, true);
  }
}
