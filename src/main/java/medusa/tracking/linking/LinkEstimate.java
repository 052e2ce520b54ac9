package medusa.tracking.linking;

import java.util.Arrays;
import java.util.List;
import medusa.tracking.linking.FateOdds.Assume;
import medusa.work.Progress;

/**
 * Links together with the motion that they were made by.
 *
 * @param expectedErrors for each frame, the expected number of wrong links into it
 */
record LinkEstimate(Links links, MotionModel motion, double[] expectedErrors) {
  private static final int ROUNDS = 6;

  /** Learning has settled once fewer than this share of the links change. */
  private static final double SETTLED = 0.001;

  /** With this share of the links in doubt, more rounds on a large movie only cost time. */
  private static final double HOPELESS = 0.1;

  private static final int MANY_SPOTS = 50_000;

  /** Links a movie of two frames or more without divisions. */
  static LinkEstimate plain(
      SpotFrames frames, LinkOptions options, int threads, Progress progress) {
    LinkOptions plain = new LinkOptions(options.distance(), options.gap(), false, options.drift());
    FirstLinks first = FirstLinks.of(frames, options, threads, progress);
    return learn(frames, plain, first.links(), first.drifts(), threads, progress);
  }

  /** Links the movie again, with divisions. */
  LinkEstimate divided(SpotFrames frames, LinkOptions options, int threads, Progress progress) {
    return learn(frames, options, links, motion.drifts(), threads, progress);
  }

  /** Learns from the links and links afresh, until little changes. */
  private static LinkEstimate learn(
      SpotFrames frames,
      LinkOptions options,
      Links links,
      List<double[]> drifts,
      int threads,
      Progress progress) {
    for (int round = 1; ; round++) {
      Assume assume =
          options.divisions()
              ? round <= 2 ? Assume.DIVISIONS : Assume.NOTHING
              : round == 1 ? Assume.GAPS : Assume.NOTHING;
      MotionModel motion =
          new MotionModel(frames, links, drifts, options.drift(), threads, progress);
      LinkingPass pass = new LinkingPass(frames, options, motion, links, assume);
      String stage = (options.divisions() ? "Finding divisions" : "Linking") + ", round " + round;
      Links next = pass.run(stage, progress);
      FalseSpots.cutShortDaughters(frames, next);
      FalseSpots.cutDetours(frames, next, motion, options.gap());
      // Uncertain links may keep changing, so they do not count against convergence.
      double expectedErrors = Arrays.stream(pass.expectedErrors()).sum();
      boolean settled = next.differences(links) <= SETTLED * next.size() + expectedErrors / 4;
      boolean hopeless = expectedErrors > HOPELESS * next.size() && next.size() > MANY_SPOTS;
      if (round == ROUNDS || hopeless || settled && assume != Assume.DIVISIONS) {
        return new LinkEstimate(next, motion, pass.expectedErrors());
      }
      links = next;
      drifts = motion.drifts();
    }
  }
}
