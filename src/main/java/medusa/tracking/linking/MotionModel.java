package medusa.tracking.linking;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import medusa.work.Progress;
import medusa.work.Workers;

/**
 * Where each spot is expected in the next frame, and how widely spots scatter about that place, as
 * learned from a set of links. A spot moves by its drift, and keeps a share of its own last step.
 */
final class MotionModel {
  /** A frame with fewer links than this learns from the frames around it, too. */
  private static final int ENOUGH = 400;

  /** The hints of the {@link DriftField}, then the spot's own last step. */
  private static final int TERMS = DriftField.HINTS + 1;

  private static final int SAMPLE = 4000;

  /** The point between two daughters strays by this share of their separation, too. */
  private static final double LOPSIDED = 0.07;

  private final SpotFrames frames;
  private final Links links;
  private final boolean drifting;
  private final List<double[]> drifts;
  private final double[] persistence;
  private final double[] stretch = {1, 1, 1};
  private final List<StepDensity> scatters;
  private final double newbornWidening;

  /**
   * Fits the model to the links.
   *
   * @param earlier the drift of each frame but the last, as it was known when the links were made
   */
  MotionModel(
      SpotFrames frames,
      Links links,
      List<double[]> earlier,
      boolean drifting,
      int threads,
      Progress progress) {
    this.frames = frames;
    this.links = links;
    this.drifting = drifting;
    int steps = frames.count() - 1;
    persistence = new double[steps];
    List<double[]> equations =
        Workers.map(steps, threads, progress, (f, p) -> equations(f, earlier));
    drifts =
        Workers.map(
            steps, threads, progress, (f, p) -> fit(f, pooled(equations::get, f), earlier.get(f)));
    List<double[]> residuals = Workers.map(steps, threads, progress, (f, p) -> residuals(f));
    fitStretch(residuals);
    List<double[]> histograms =
        Workers.map(steps, threads, progress, (f, p) -> histogram(residuals.get(f)));
    scatters =
        Workers.map(
            steps,
            threads,
            progress,
            (f, p) ->
                new StepDensity(pooled(histograms::get, f), frames.coordinates().dimension()));
    newbornWidening = fitNewborns();
  }

  /** Sums over the frames nearest to one, until the count in the last entry is enough. */
  private double[] pooled(IntFunction<double[]> sums, int f) {
    double[] total = sums.apply(f).clone();
    for (int away = 1; away < ENOUGH && total[total.length - 1] < ENOUGH; away++) {
      for (int other : new int[] {f - away, f + away}) {
        if (other >= 0 && other < persistence.length) {
          double[] more = sums.apply(other);
          Arrays.setAll(total, i -> total[i] + more[i]);
        }
      }
    }
    return total;
  }

  /** The normal equations for the weight of each term: the matrix, the right side, the count. */
  private double[] equations(int f, List<double[]> earlier) {
    DriftField flow = new DriftField(frames, f, links, earlier.get(f));
    double[] sums = new double[TERMS * TERMS + TERMS + 1];
    double[] mean = new double[3];
    double[][] terms = new double[TERMS][3];
    int size = frames.get(f).size();
    double scale = 1 / (frames.spacing(f + 1) * frames.spacing(f + 1));
    for (int i = 0; i < size; i += 1 + size / SAMPLE) {
      if (drifting) {
        flow.hints(i, mean, terms);
      }
      lastStep(links, earlier, f, i, terms[DriftField.HINTS]);
      for (int axis = 0; axis < 3; axis++) {
        for (int a = 0; a < TERMS; a++) {
          double weighted = flow.weight(i) * scale * terms[a][axis];
          for (int b = 0; b < TERMS; b++) {
            sums[TERMS * a + b] += weighted * terms[b][axis];
          }
          sums[TERMS * TERMS + a] += weighted * (flow.shift(i, axis) - mean[axis]);
        }
      }
      sums[sums.length - 1] += flow.weight(i);
    }
    return sums;
  }

  private double[] fit(int f, double[] sums, double[] earlier) {
    double[] matrix = Arrays.copyOf(sums, TERMS * TERMS);
    double[] weights = Arrays.copyOfRange(sums, TERMS * TERMS, sums.length - 1);
    for (int a = 0; a < TERMS; a++) {
      matrix[(TERMS + 1) * a] *= 1 + 1 / (1 + sums[sums.length - 1]);
      matrix[(TERMS + 1) * a] += 1e-4;
    }
    LinearFit.solve(matrix, weights);
    persistence[f] = Math.max(-0.5, Math.min(1, weights[DriftField.HINTS]));
    if (!drifting) {
      return earlier;
    }
    DriftField flow = new DriftField(frames, f, links, earlier);
    double[] drift = new double[earlier.length];
    double[] mean = new double[3];
    double[][] hints = new double[DriftField.HINTS][3];
    for (int i = 0; i < frames.get(f).size(); i++) {
      flow.hints(i, mean, hints);
      for (int axis = 0; axis < 3; axis++) {
        drift[3 * i + axis] = mean[axis];
        for (int h = 0; h < DriftField.HINTS; h++) {
          drift[3 * i + axis] += weights[h] * hints[h][axis];
        }
      }
    }
    return drift;
  }

  /** Writes the step, less its drift, that led to a spot, for the time until the next frame. */
  private void lastStep(Links known, List<double[]> drift, int f, int i, double[] step) {
    int id = frames.firstId(f) + i;
    int before = f == 0 ? -1 : known.before(id) - frames.firstId(f - 1);
    if (before < 0 || known.isDaughter(id)) {
      Arrays.fill(step, 0);
      return;
    }
    frames
        .space()
        .displacement(frames.get(f - 1).points(), before, frames.get(f).points(), i, step);
    frames.space().bringNear(step, drift.get(f - 1), before);
    double time = (double) frames.elapsed(f, f + 1) / frames.elapsed(f - 1, f);
    for (int axis = 0; axis < 3; axis++) {
      step[axis] = time * (step[axis] - drift.get(f - 1)[3 * before + axis]);
    }
  }

  /** Writes the step that a spot is expected to take on top of its drift. */
  void ownStep(Links known, int f, int i, double[] step) {
    lastStep(known, drifts, f, i, step);
    for (int axis = 0; axis < 3; axis++) {
      step[axis] *= persistence[f];
    }
  }

  /** The share of its own last step that a cell keeps. */
  double persistence(int f) {
    return persistence[f];
  }

  /** How many times its {@link #ownStep} a cell goes until a later frame, slowing as it does. */
  double keptSteps(int f, int later) {
    double steps = 1;
    for (int g = f + 1; g < later; g++) {
      steps = 1 + persistence[g] * steps;
    }
    return steps;
  }

  /** How far a sample of the links ends from the expected places, for one stride. */
  private double[] residuals(int f) {
    SpotFrame frame = frames.get(f);
    double[] residuals = new double[3 * Math.min(frame.size(), SAMPLE)];
    double time = Math.sqrt(frames.elapsed(f, f + 1));
    int count = 0;
    for (int i = 0; i < frame.size(); i += 1 + frame.size() / SAMPLE) {
      int id = frames.firstId(f) + i;
      int next = links.after(id) - frames.firstId(f + 1);
      if (next >= 0 && next < frames.get(f + 1).size() && !links.divides(id)) {
        for (double along : residual(links, f, i, next)) {
          residuals[count++] = along / time;
        }
      }
    }
    return Arrays.copyOf(residuals, count);
  }

  /** Depth is often measured less well than the other axes. */
  private void fitStretch(List<double[]> residuals) {
    double[] sums = new double[3];
    double[] residual = new double[3];
    for (int round = 0; round < 3; round++) {
      Arrays.fill(sums, 10);
      for (double[] ofFrame : residuals) {
        for (int at = 0; at < ofFrame.length; at += 3) {
          System.arraycopy(ofFrame, at, residual, 0, 3);
          double square = square(residual) + 1e-4;
          for (int axis = 0; axis < 3; axis++) {
            sums[axis] += residual[axis] * residual[axis] / square;
          }
        }
      }
      double floor = Arrays.stream(sums).max().orElseThrow() / 9;
      double volume = 1;
      for (int axis = 0; axis < 3; axis++) {
        stretch[axis] = 1 / Math.max(floor, sums[axis]);
        volume *= frames.coordinates().varies(axis) ? stretch[axis] : 1;
      }
      double mean = StrictMath.pow(volume, 1.0 / frames.coordinates().dimension());
      Arrays.setAll(stretch, axis -> stretch[axis] / mean);
    }
  }

  private double[] histogram(double[] residuals) {
    double[] squares = new double[residuals.length / 3];
    Arrays.setAll(squares, i -> square(Arrays.copyOfRange(residuals, 3 * i, 3 * i + 3)));
    return StepDensity.histogram(squares);
  }

  /** How far spot {@code j} of the next frame is from where a spot is expected, in spacings. */
  double[] residual(Links known, int f, int i, int j) {
    double[] residual = new double[3];
    double[] own = new double[3];
    frames.space().displacement(frames.get(f).points(), i, frames.get(f + 1).points(), j, residual);
    frames.space().bringNear(residual, drifts.get(f), i);
    ownStep(known, f, i, own);
    for (int axis = 0; axis < 3; axis++) {
      residual[axis] =
          (residual[axis] - drifts.get(f)[3 * i + axis] - own[axis]) / frames.spacing(f + 1);
    }
    return residual;
  }

  /** The density of a residual, if its variance is that many times the usual. */
  double density(int f, double[] residual, double widening) {
    int dimension = frames.coordinates().dimension();
    double volume = (dimension > 1 ? widening : 1) * (dimension == 2 ? 1 : Math.sqrt(widening));
    return scatter(f).density(square(residual) / widening) / volume;
  }

  private double fitNewborns() {
    // A prior of five daughters that moved like all other cells.
    double sum = 5;
    double count = 5;
    for (int f = 1; f < persistence.length; f++) {
      for (int id = frames.firstId(f); id < frames.firstId(f + 1); id++) {
        int next = links.after(id) - frames.firstId(f + 1);
        if (links.isDaughter(id) && next >= 0 && next < frames.get(f + 1).size()) {
          double square = square(residual(links, f, id - frames.firstId(f), next));
          sum +=
              Math.min(8, square / (frames.coordinates().dimension() * scatter(f).usualSquare()));
          count++;
        }
      }
    }
    return Math.max(1, sum / count);
  }

  /** How many times the usual variance a daughter's first step has. */
  double newbornWidening() {
    return newbornWidening;
  }

  /** How many times the usual variance the point between two daughters has. */
  double pairWidening(int f, long elapsed, double[] apart) {
    return 1.1 * elapsed
        + LOPSIDED * LOPSIDED * LinkingSpace.square(apart) / scatter(f).usualSquare();
  }

  /** The squared length of a vector, once the scatter is made the same along all axes. */
  double square(double[] residual) {
    return stretch[0] * residual[0] * residual[0]
        + stretch[1] * residual[1] * residual[1]
        + stretch[2] * residual[2] * residual[2];
  }

  List<double[]> drifts() {
    return drifts;
  }

  StepDensity scatter(int f) {
    return scatters.get(f);
  }
}
