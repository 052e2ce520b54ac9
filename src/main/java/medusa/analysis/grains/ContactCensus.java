package medusa.analysis.grains;

import gnu.trove.map.hash.TLongByteHashMap;
import java.util.BitSet;
import java.util.stream.IntStream;
import medusa.space.KdTree;
import medusa.work.Indices;
import org.apache.commons.math3.stat.StatUtils;

/** Counts each particle's contacts scan by scan, and those that it gains and loses. */
final class ContactCensus {
  /**
   * In allowed gaps. Only a pair that is farther apart has surely no contact, so that noise makes
   * and breaks none.
   */
  static final int PARTED = 3;

  /** What is known of a pair that is near, and has so far been neither in contact nor parted. */
  private static final byte UNSURE = 1;

  private static final byte TOUCHED = 2;
  private static final byte WAS_PARTED = 3;

  /**
   * The contacts of one scan.
   *
   * @param contacts of whole particles, as are those that are gained and lost since the scan before
   * @param coordination the mean over the inner particles or, if there is none, the whole ones
   * @param narrow the same with half the gap
   */
  record Counts(
      int contacts, int gained, int lost, int inner, double coordination, double narrow) {}

  private final Scans scans;
  private final ContactGauge gauge;
  private Scan before;

  /** The near pairs of the scan before, by their tracks. */
  private TLongByteHashMap states = new TLongByteHashMap();

  ContactCensus(Scans scans, ContactGauge gauge) {
    this.scans = scans;
    this.gauge = gauge;
  }

  /** Takes the scans in their order, and writes each whole particle's counts into its frame. */
  Counts next(Scan scan, GrainFrame frame) {
    double[] touching = new double[scan.size()];
    double[] narrow = new double[scan.size()];
    double[] gained = new double[scan.size()];
    double[] lost = new double[scan.size()];
    TLongByteHashMap now = new TLongByteHashMap();
    int[] contacts = {0};
    forEachNearPair(
        scan,
        (i, j, gaps) -> {
          count(touching, i, j, gaps <= 1);
          count(narrow, i, j, gaps <= 0.5);
          if (scans.isWhole(scan, i) && scans.isWhole(scan, j)) {
            byte earlier = state(scan.tracks()[i], scan.tracks()[j]);
            contacts[0] += gaps <= 1 ? 1 : 0;
            count(gained, i, j, gaps <= 1 && earlier == WAS_PARTED);
            now.put(key(scan.tracks()[i], scan.tracks()[j]), gaps <= 1 ? TOUCHED : earlier);
          }
        });
    for (long pair : states.keys()) {
      int one = (int) (pair >> Integer.SIZE);
      if (states.get(pair) == TOUCHED && !now.containsKey(pair)) {
        boolean seen = isWhole(scan, one) && isWhole(scan, (int) pair);
        count(lost, scan.indexOf(one), scan.indexOf((int) pair), seen);
      }
    }
    for (int i = 0; i < scan.size(); i++) {
      if (scans.isWhole(scan, i)) {
        frame.of(GrainMeasure.COORDINATION)[i] = touching[i];
      }
      if (scans.isWhole(scan, i) && isWhole(before, scan.tracks()[i])) {
        frame.of(GrainMeasure.GAINED)[i] = gained[i];
        frame.of(GrainMeasure.LOST)[i] = lost[i];
      }
    }
    states = now;
    before = scan;
    BitSet inner = scans.inner(scan);
    int[] averaged =
        IntStream.range(0, scan.size())
            .filter(i -> inner.isEmpty() ? scans.isWhole(scan, i) : inner.get(i))
            .toArray();
    return new Counts(
        contacts[0],
        (int) StatUtils.sum(gained) / 2,
        (int) StatUtils.sum(lost) / 2,
        inner.cardinality(),
        StatUtils.mean(Indices.select(touching, averaged)),
        StatUtils.mean(Indices.select(narrow, averaged)));
  }

  private static void count(double[] counts, int i, int j, boolean holds) {
    if (holds) {
      counts[i]++;
      counts[j]++;
    }
  }

  private byte state(int track, int other) {
    return states.containsKey(key(track, other))
        ? states.get(key(track, other))
        : isWhole(before, track) && isWhole(before, other) ? WAS_PARTED : UNSURE;
  }

  private boolean isWhole(Scan scan, int track) {
    return scan != null && scan.indexOf(track) >= 0 && scans.isWhole(scan, scan.indexOf(track));
  }

  private static long key(int track, int other) {
    return (long) Math.min(track, other) << Integer.SIZE | Math.max(track, other);
  }

  /** Takes two particles, and the gap between them as a multiple of the allowed one. */
  private interface PairVisitor {
    void visit(int i, int j, double gaps);
  }

  /** Each pair is found from its larger sphere, whose diameter bounds their distance. */
  private void forEachNearPair(Scan scan, PairVisitor visitor) {
    double[] radii = Indices.select(gauge.radii(), scan.tracks());
    KdTree tree = scan.tree();
    int most = 2 * scans.neighbors();
    KdTree.Search search = tree.search(most);
    for (int i = 0; i < scan.size(); i++) {
      double reach = 2 * radii[i] * (1 + PARTED * gauge.gap());
      int found = search.around(scan.centers(), i, reach);
      while (found == most) {
        most *= 2;
        search = tree.search(most);
        found = search.around(scan.centers(), i, reach);
      }
      for (int k = 0; k < found; k++) {
        int j = search.point(k);
        double gaps = (Math.sqrt(search.square(k)) / (radii[i] + radii[j]) - 1) / gauge.gap();
        if ((radii[j] < radii[i] || radii[j] == radii[i] && j < i) && gaps <= PARTED) {
          visitor.visit(i, j, gaps);
        }
      }
    }
  }
}
