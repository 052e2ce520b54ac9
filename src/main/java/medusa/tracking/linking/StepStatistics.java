package medusa.tracking.linking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import medusa.space.Vector3;
import medusa.work.Quantile;

/**
 * Measures of the links from one frame to the next. Lengths are in ticks.
 *
 * @param possible the number of spots in the frame that has fewer
 * @param linked how many spots of that frame have a link toward the other frame, or past it
 * @param far how many links end more than half a spacing from where they were expected
 * @param leaps how many differ by more than half a spacing from the mean step; 0 if the next frame
 *     has more spots, since a division pushes its neighbors far
 * @param expectedErrors the expected number of wrong links
 * @param step the median length of a link less its drift, or NaN if there is none
 * @param drift the median length of the drift
 */
record StepStatistics(
    int possible,
    int linked,
    int far,
    int leaps,
    double expectedErrors,
    double step,
    double drift) {
  static StepStatistics of(SpotFrames frames, LinkEstimate estimate, int f) {
    Links links = estimate.links();
    SpotFrame from = frames.get(f);
    SpotFrame to = frames.get(f + 1);
    double[] drift = estimate.motion().drifts().get(f);
    double[] drifts = new double[from.size()];
    double[] steps = new double[from.size()];
    double[] vector = new double[3];
    int count = 0;
    int far = 0;
    int leaving = 0;

    List<Vector3> whole = new ArrayList<>();
    for (int i = 0; i < from.size(); i++) {
      System.arraycopy(drift, 3 * i, vector, 0, 3);
      drifts[i] = Math.sqrt(LinkingSpace.square(vector));
      int id = frames.firstId(f) + i;
      int j = links.after(id) - frames.firstId(f + 1);
      leaving += j >= 0 ? 1 : 0;

      if (j >= 0 && j < to.size() && !links.divides(id)) {
        frames.space().displacement(from.points(), i, to.points(), j, vector);
        frames.space().bringNear(vector, drift, i);
        whole.add(Vector3.of(vector, 0));
        for (int axis = 0; axis < 3; axis++) {
          vector[axis] -= drift[3 * i + axis];
        }
        steps[count++] = Math.sqrt(LinkingSpace.square(vector));
        far += LinkingSpace.square(estimate.motion().residual(links, f, i, j)) > 0.25 ? 1 : 0;
      }
    }
    int arriving = 0;
    for (int id = frames.firstId(f + 1); id < frames.firstId(f + 2); id++) {
      arriving += links.before(id) == Links.NONE ? 0 : 1;
    }
    return new StepStatistics(
        Math.min(from.size(), to.size()),
        from.size() < to.size() ? leaving : arriving,
        far,
        to.size() > from.size() ? 0 : leaps(whole, frames.spacing(f + 1)),
        estimate.expectedErrors()[f + 1],
        Quantile.lowerMedian(Arrays.copyOf(steps, count)),
        Quantile.lowerMedian(drifts));
  }

  private static int leaps(List<Vector3> steps, double spacing) {
    Vector3 mean = steps.isEmpty() ? Vector3.ZERO : Vector3.mean(steps);
    return (int) steps.stream().filter(step -> step.minus(mean).length() > spacing / 2).count();
  }
}
