package medusa.tracking.linking;

import java.util.Arrays;

/** Takes out of a set of links the false detections that only later frames give away. */
final class FalseSpots {
  /** A daughter that ends with fewer spots than this was a false detection. */
  private static final int SHORTEST_DAUGHTER = 3;

  private FalseSpots() {}

  static void cutShortDaughters(SpotFrames frames, Links links) {
    for (int id = links.size() - 1; id >= 0; id--) {
      if (links.isDaughter(id)) {
        int last = id;
        int length = 1;
        for (; length < SHORTEST_DAUGHTER && links.after(last) != Links.NONE; length++) {
          last = links.after(last);
        }
        if (length < SHORTEST_DAUGHTER && frames.frameOf(last) < frames.count() - 1) {
          links.cut(id);
        }
      }
    }
  }

  /**
   * Where a track leaps to a spot and straight back, its cell may have been missed and that spot be
   * false. The odds depend on how common gaps and lone spots are.
   */
  static void cutDetours(SpotFrames frames, Links links, MotionModel motion, int gap) {
    double prior = priorOfDetour(frames, links);
    double[] direct = new double[3];
    for (int f = 1; prior > 0 && f + 1 < frames.count(); f++) {
      if (frames.elapsed(f - 1, f + 1) - 1 > gap) {
        continue;
      }
      for (int i = 0; i < frames.get(f).size(); i++) {
        int id = frames.firstId(f) + i;
        int before = links.before(id);
        int after = links.after(id);
        boolean inRun =
            before >= frames.firstId(f - 1) && after > id && after < frames.firstId(f + 2);
        if (!inRun || links.divides(before) || links.divides(id)) {
          continue;
        }
        double[] out = motion.residual(links, f - 1, before - frames.firstId(f - 1), i);
        double[] back = motion.residual(links, f, i, after - frames.firstId(f + 1));
        double kept = 1 + motion.persistence(f);
        Arrays.setAll(direct, axis -> kept * out[axis] + back[axis]);
        double detour =
            motion.density(f - 1, out, frames.elapsed(f - 1, f))
                * motion.density(f, back, frames.elapsed(f, f + 1));
        if (prior * motion.density(f, direct, frames.elapsed(f - 1, f + 1)) > detour) {
          links.cut(id);
          links.cut(after);
          links.add(before, after);
        }
      }
    }
  }

  private static double priorOfDetour(SpotFrames frames, Links links) {
    double lone = 0;
    double gaps = 0;
    for (int f = 0; f < frames.count(); f++) {
      for (int id = frames.firstId(f); id < frames.firstId(f + 1); id++) {
        int before = links.before(id);
        lone += before == Links.NONE && links.after(id) == Links.NONE ? 1 : 0;
        gaps += before != Links.NONE && before < frames.firstId(f - 1) ? 1 : 0;
      }
    }
    return lone / links.size() * gaps / links.size();
  }
}
