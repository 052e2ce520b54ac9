package medusa.tracking.linking;

import java.util.List;
import medusa.work.Progress;
import medusa.work.Workers;

/**
 * The links to learn from at first: those with the least sum of squared steps from each frame to
 * the next, after a guess of the drift.
 */
record FirstLinks(Links links, List<double[]> drifts) {
  /** Two frames with the same number of spots, and at least this many, hold the same cells. */
  private static final int NO_COINCIDENCE = 20;

  /** In spacings, for such frames. In others a step must stay within one spacing. */
  private static final double LONG_REACH = 2.5;

  private record Step(double[] drift, int[] partners) {}

  static FirstLinks of(SpotFrames frames, LinkOptions options, int threads, Progress progress) {
    List<Step> steps =
        Workers.map(
            frames.count() - 1,
            threads,
            progress,
            (f, shared) -> {
              shared.report("Measuring the drift", (double) f / frames.count());
              double[] drift =
                  options.drift()
                      ? Registration.guess(frames, f, shared)
                      : new double[3 * frames.get(f).size()];
              return new Step(drift, match(frames, f, drift, shared));
            });
    Links links = new Links(frames.spotCount());
    for (int f = 0; f < steps.size(); f++) {
      int[] partners = steps.get(f).partners();
      for (int i = 0; i < partners.length; i++) {
        if (partners[i] >= 0) {
          links.add(frames.firstId(f) + i, frames.firstId(f + 1) + partners[i]);
        }
      }
    }
    return new FirstLinks(links, steps.stream().map(Step::drift).toList());
  }

  private static int[] match(SpotFrames frames, int f, double[] drift, Progress progress) {
    SpotFrame from = frames.get(f);
    SpotFrame to = frames.get(f + 1);
    boolean sameCells = from.size() == to.size() && from.size() >= NO_COINCIDENCE;
    double reach = (sameCells ? LONG_REACH : 1) * frames.spacing(f + 1);
    Assignment assignment = new Assignment(from.size(), to.size());
    SuccessorCandidates candidates = new SuccessorCandidates(to);
    double[] place = new double[3];
    double[] residual = new double[3];
    for (int i = 0; i < from.size(); i++) {
      for (int axis = 0; axis < 3; axis++) {
        place[axis] = from.points()[3 * i + axis] + drift[3 * i + axis];
      }
      int found = candidates.find(place, 0, reach, from.duplicateRank(i));
      for (int k = 0; k < found; k++) {
        frames.space().displacement(place, 0, to.points(), candidates.spot(k), residual);
        assignment.offer(i, candidates.spot(k), reach * reach - LinkingSpace.square(residual));
      }
    }
    return assignment.solve(progress);
  }
}
