package medusa.tracking.linking;

import java.util.Arrays;
import medusa.work.Quantile;

/**
 * What the links out of one frame say about its drift. A spot's own link never counts toward its
 * drift, so a wrong link cannot confirm itself.
 */
final class DriftField {
  /** The number of {@link #hints}. */
  static final int HINTS = 3;

  /** With fewer links than this, the movement of others says nothing about a cell. */
  private static final int QUORUM = 3;

  private final LinkingSpace space;
  private final SpotFrame frame;
  private final double spacing;
  private final double[] shifts;
  private final double[] weights;
  private final LinearFit whole;
  private final LinearFit near;
  private final double[] offset = new double[3];
  private final double[] fitted = new double[3];
  private final double[] here = new double[3];
  private int count;

  /**
   * Measures the links out of frame {@code f}.
   *
   * @param earlier the drift as it was known when the links were made
   */
  DriftField(SpotFrames frames, int f, Links links, double[] earlier) {
    space = frames.space();
    frame = frames.get(f);
    spacing = frames.spacing(f + 1);
    shifts = new double[3 * frame.size()];
    weights = new double[frame.size()];
    whole = new LinearFit(spacing);
    near = new LinearFit(spacing);
    double[] squares = new double[frame.size()];
    for (int i = 0; i < frame.size(); i++) {
      squares[i] = measure(frames, f, links, i, earlier) ? squareFrom(earlier, i) : Double.NaN;
    }
    double[] known = Arrays.stream(squares).filter(square -> square >= 0).toArray();
    count = known.length;
    double outlier = 6 * Quantile.lowerMedian(known) + 1e-4 * spacing * spacing;
    for (int i = 0; i < frame.size(); i++) {
      if (squares[i] >= 0) {
        weights[i] = 1 / (1 + squares[i] / outlier * (squares[i] / outlier));
        space.displacement(frame.center(), 0, frame.points(), i, offset);
        whole.add(offset, shifts, i, weights[i]);
      }
    }
  }

  /** A mother moves to the point between her daughters. */
  private boolean measure(SpotFrames frames, int f, Links links, int i, double[] earlier) {
    int id = frames.firstId(f) + i;
    if (links.after(id) == Links.NONE || links.after(id) >= frames.firstId(f + 2)) {
      return false;
    }
    for (int next :
        new int[] {links.after(id), links.divides(id) ? links.second(id) : links.after(id)}) {
      space.displacement(
          frame.points(), i, frames.get(f + 1).points(), next - frames.firstId(f + 1), offset);
      space.bringNear(offset, earlier, i);
      for (int axis = 0; axis < 3; axis++) {
        shifts[3 * i + axis] += offset[axis] / 2;
      }
    }
    return true;
  }

  private double squareFrom(double[] drift, int i) {
    for (int axis = 0; axis < 3; axis++) {
      offset[axis] = shifts[3 * i + axis] - drift[3 * i + axis];
    }
    return LinkingSpace.square(offset);
  }

  /** How far to trust the spot's link, from 0 for none to 1. */
  double weight(int i) {
    return weights[i];
  }

  double shift(int i, int axis) {
    return shifts[3 * i + axis];
  }

  /**
   * Writes the mean shift of the other spots, and three vectors by which this spot's may differ
   * from it: by a linear map of the whole frame, by a linear map of its neighborhood, and as its
   * nearest neighbors' do.
   */
  void hints(int i, double[] mean, double[][] hints) {
    if (count < QUORUM) {
      Arrays.fill(mean, 0);
      for (int h = 0; h < HINTS; h++) {
        Arrays.fill(hints[h], 0);
      }
      return;
    }
    space.displacement(frame.center(), 0, frame.points(), i, offset);
    whole.add(offset, shifts, i, -weights[i]);
    whole.predict(offset, fitted);
    for (int axis = 0; axis < 3; axis++) {
      mean[axis] = whole.mean(axis);
      hints[0][axis] = fitted[axis] - mean[axis];
    }
    whole.add(offset, shifts, i, weights[i]);
    // The whole frame counts as one faint neighbor, for spots that have no others.
    double total = 0.02;
    near.clear();
    near.add(here, fitted, 0, total);
    for (int axis = 0; axis < 3; axis++) {
      hints[2][axis] = total * fitted[axis];
    }
    for (int k = 0; k < frame.degree(); k++) {
      int other = frame.neighbor(i, k);
      space.displacement(frame.points(), i, frame.points(), other, offset);
      near.add(offset, shifts, other, weights[other]);
      double closeness = 1 / (1 + LinkingSpace.square(offset) / (spacing * spacing));
      double weight = 4 * weights[other] * closeness * closeness;
      total += weight;
      for (int axis = 0; axis < 3; axis++) {
        hints[2][axis] += weight * shifts[3 * other + axis];
      }
    }
    near.predict(here, hints[1]);
    for (int axis = 0; axis < 3; axis++) {
      hints[1][axis] -= mean[axis];
      hints[2][axis] = hints[2][axis] / total - mean[axis];
    }
  }
}
