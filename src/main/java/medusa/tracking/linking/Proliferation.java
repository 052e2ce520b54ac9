package medusa.tracking.linking;

import gnu.trove.list.array.TDoubleArrayList;
import java.util.Arrays;
import medusa.work.Quantile;

/**
 * Whether divisions explain why a movie gains cells. Mothers can be found for any new particles
 * that move enough, so the divisions must also look real: even, or regular in time.
 */
final class Proliferation {
  /** The share of the new tracks that may stay without a mother. */
  private static final double MOTHERLESS = 0.2;

  /** Chance puts a mother nearer to her daughters' middle than to either about half of the time. */
  private static final double EVEN = 0.65;

  /** The ratio of the quartiles of a cell cycle. Events at random times give about 4. */
  private static final double REGULAR = 1.6;

  private static final int ENOUGH_CYCLES = 20;

  private Proliferation() {}

  /**
   * Whether the divisions account for the new tracks.
   *
   * @param begun the number of lasting tracks that begin after the first frame, without divisions
   */
  static boolean explains(SpotFrames frames, LinkEstimate divided, int begun) {
    Links links = divided.links();
    TrackStages futures = TrackStages.ahead(frames, links);
    int motherless = 0;
    for (int id = frames.firstId(1); id < links.size(); id++) {
      motherless += links.before(id) == Links.NONE && futures.lasts(id) ? 1 : 0;
    }
    return motherless < MOTHERLESS * begun && (isEven(frames, divided) || isRegular(links));
  }

  private static boolean isEven(SpotFrames frames, LinkEstimate divided) {
    Links links = divided.links();
    MotionModel motion = divided.motion();
    int count = 0;
    int even = 0;
    double[] middle = new double[3];
    for (int f = 0; f + 1 < frames.count(); f++) {
      for (int i = 0; i < frames.get(f).size(); i++) {
        int id = frames.firstId(f) + i;
        if (links.divides(id) && links.after(id) < frames.firstId(f + 2)) {
          double[] a = motion.residual(links, f, i, links.after(id) - frames.firstId(f + 1));
          double[] b = motion.residual(links, f, i, links.second(id) - frames.firstId(f + 1));
          Arrays.setAll(middle, axis -> (a[axis] + b[axis]) / 2);
          even += motion.square(middle) < Math.min(motion.square(a), motion.square(b)) ? 1 : 0;
          count++;
        }
      }
    }
    // A few even divisions may be luck, but one or two cells cannot show more.
    boolean telling = even > count / 2.0 + 0.7 * Math.sqrt(count) || frames.get(0).size() <= 2;
    return telling && even > EVEN * count;
  }

  private static boolean isRegular(Links links) {
    TDoubleArrayList cycles = new TDoubleArrayList();
    for (int first = 0; first < links.size(); first++) {
      int length = 1;
      for (int id = first; links.isDaughter(first) && id != Links.NONE; id = links.after(id)) {
        if (links.divides(id)) {
          cycles.add(length);
          break;
        }
        length++;
      }
    }
    double[] lengths = cycles.toArray();
    return lengths.length >= ENOUGH_CYCLES
        && Quantile.lower(lengths, 0.75) + 1 < REGULAR * Quantile.lower(lengths, 0.25);
  }
}
