package medusa.analysis.motion;

import medusa.work.Indices;
import medusa.work.Internal;
import medusa.work.RadixSort;

/**
 * Kaplan and Meier's estimate of the share of some contacts that last longer than a time. A contact
 * that is cut off counts for as long as it is seen. Times are in frame numbers.
 */
@Internal
public final class Survival {
  /** Where fewer contacts are left, the estimate is too rough to tell of. */
  private static final int FEWEST_TOLD = 10;

  private final int contacts;
  private final int ended;
  private final double median;
  private final double longestTold;
  private final double shareAtLongest;
  // For each of the times.
  private final double[] shares;
  private final int[] atRisk;

  /** A contact as one number. They sort by duration, and then those that end come first. */
  static long key(double duration, boolean ends) {
    return Double.doubleToLongBits(duration) & ~1L | (ends ? 0 : 1);
  }

  static double duration(long key) {
    return Double.longBitsToDouble(key & ~1L);
  }

  static boolean ends(long key) {
    return (key & 1) == 0;
  }

  /** Takes the contacts' keys, which it sorts, and the ascending times at which to estimate. */
  Survival(long[] keys, double[] times) {
    RadixSort.sort(keys);
    contacts = keys.length;
    shares = new double[times.length];
    atRisk = new int[times.length];
    double[] after = new double[contacts + 1];
    after[0] = 1;
    int count = 0;
    double half = Double.NaN;
    for (int i = 0; i < contacts; i++) {
      count += ends(keys[i]) ? 1 : 0;
      after[i + 1] = ends(keys[i]) ? after[i] * (1 - 1.0 / (contacts - i)) : after[i];
      // The margin is for rounding, where exactly half have ended.
      half = Double.isNaN(half) && after[i + 1] < 0.5 + 1e-9 ? duration(keys[i]) : half;
    }
    ended = count;
    median = half;
    for (int i = 0; i < times.length; i++) {
      atRisk[i] = contacts - countBelow(keys, key(times[i], true));
      double share = after[countBelow(keys, key(times[i], false))];
      shares[i] = atRisk[i] > 0 || share == 0 ? share : Double.NaN;
    }
    longestTold = contacts < FEWEST_TOLD ? Double.NaN : duration(keys[contacts - FEWEST_TOLD]);
    shareAtLongest = after[countBelow(keys, key(longestTold, false))];
  }

  private static int countBelow(long[] keys, long key) {
    return Indices.countLeading(keys.length, i -> keys[i] < key);
  }

  public int contacts() {
    return contacts;
  }

  /** How many were seen to end by motion. */
  public int ended() {
    return ended;
  }

  /** The time within which half end, or NaN if more than half outlast what was seen. */
  public double median() {
    return median;
  }

  /** At one of the times. NaN beyond the longest contact, unless that was seen to end. */
  public double share(int time) {
    return shares[time];
  }

  /** How many were seen for at least one of the times. */
  public int atRisk(int time) {
    return atRisk[time];
  }

  /** The longest time for which enough contacts were seen, or NaN if there is none. */
  double longestTold() {
    return longestTold;
  }

  double shareAtLongestTold() {
    return shareAtLongest;
  }
}
