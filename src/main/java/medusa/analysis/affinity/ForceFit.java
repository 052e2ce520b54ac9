package medusa.analysis.affinity;

import java.util.Arrays;
import java.util.List;
import medusa.work.Progress;
import medusa.work.Workers;

/** Fits the forces on each type of a sample whose cells leave their neighbors. */
final class ForceFit {
  /** The neighborhoods of so many frames are held at a time. */
  private static final int BATCH = 8;

  private ForceFit() {}

  /**
   * @param kinds those of the cells whose forces are wanted
   * @param dimension in which the cells move
   */
  static List<TypeForces> of(
      StepSample sample,
      NearestPairs nearest,
      int[] kinds,
      int dimension,
      int threads,
      Progress progress) {
    List<ForceBalance> balances =
        Arrays.stream(kinds)
            .mapToObj(kind -> new ForceBalance(sample, nearest, kind, dimension))
            .toList();
    List<StepFrame> frames = sample.frames();
    for (int start = 0; start < frames.size(); start += BATCH) {
      int first = start;
      progress.report("Inferring affinities", (double) first / frames.size());
      List<Neighborhoods> batch =
          Workers.map(
              Math.min(BATCH, frames.size() - first),
              threads,
              progress,
              (i, own) -> new Neighborhoods(frames.get(first + i), nearest, sample.kinds()));
      Workers.map(
          kinds.length,
          threads,
          progress,
          (type, own) -> {
            for (int i = 0; i < batch.size(); i++) {
              balances.get(type).add(first + i, batch.get(i));
            }
            return null;
          });
    }
    return Workers.map(
        kinds.length,
        threads,
        progress,
        (i, own) ->
            new TypeForces(
                balances.get(i),
                2 * sample.radius(kinds[i]) * nearest.distance(kinds[i], kinds[i])));
  }
}
