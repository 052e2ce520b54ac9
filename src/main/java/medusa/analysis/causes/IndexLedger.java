package medusa.analysis.causes;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Splits each change of the segregation index among its causes.
 *
 * <p>The index is 1 - M D / U, where M counts the ends of contacts that join two types, d those at
 * each type, D is the sum of the d, and U = D² - Σd². Each cause adds to M and to the d. The change
 * of a product ab is exactly mean(a) Δb + mean(b) Δa, so the index's change is linear in those
 * additions, and needs no order among the causes.
 */
final class IndexLedger {
  private static final int CAUSES = Cause.values().length;

  private final int types;
  private final boolean withRelatives;
  private final double[][] byFrame;

  /** Here and below, the d and then M. These are of the latest frame that has an index, or null. */
  private double[] settled;

  /** By cause, what was added since. */
  private final double[][] pending;

  IndexLedger(int types, int frames, boolean withRelatives) {
    this.types = types;
    this.withRelatives = withRelatives;
    byFrame = new double[frames][CAUSES];
    pending = new double[CAUSES][types + 1];
  }

  /** Takes the frames in order, each but the first with the turnover that led to it. */
  void add(FrameContacts frame, Optional<ContactTurnover> turnover) {
    turnover.ifPresent(
        step ->
            step.bookInto(
                (cause, type, other, weight) -> book(pending[cause.ordinal()], type, other, weight),
                withRelatives));
    double[] counts = new double[types + 1];
    int[] ends = frame.edgeEnds();
    for (int end = 0; end < ends.length; end += 2) {
      if (ContactTurnover.counts(frame, ends[end], ends[end + 1], withRelatives)) {
        book(counts, frame.types()[ends[end]], frame.types()[ends[end + 1]], 1);
      }
    }
    if (unlike(counts) > 0) {
      if (settled != null) {
        settle(counts, byFrame[frame.frame()]);
      }
      settled = counts;
      Stream.of(pending).forEach(own -> Arrays.fill(own, 0));
    }
  }

  private void book(double[] counts, int type, int other, double weight) {
    if (type >= 0 && other >= 0) {
      counts[type] += weight;
      counts[other] += weight;
      counts[types] += type == other ? 0 : 2 * weight;
    }
  }

  private double ends(double[] counts) {
    return Arrays.stream(counts, 0, types).sum();
  }

  private double unlike(double[] counts) {
    double all = ends(counts);
    return Arrays.stream(counts, 0, types).map(own -> own * (all - own)).sum();
  }

  private void settle(double[] counts, double[] shares) {
    Arrays.setAll(
        pending[Cause.MOVEMENT.ordinal()],
        i -> counts[i] - settled[i] - Stream.of(pending).mapToDouble(own -> own[i]).sum());
    double meanEnds = (ends(settled) + ends(counts)) / 2;
    double meanMixed = (settled[types] + counts[types]) / 2;
    double meanProduct = (settled[types] * ends(settled) + counts[types] * ends(counts)) / 2;
    double meanInverse = (1 / unlike(settled) + 1 / unlike(counts)) / 2;
    for (int cause = 0; cause < CAUSES; cause++) {
      double[] added = pending[cause];
      double ofProduct = meanMixed * ends(added) + meanEnds * added[types];
      double ofUnlike =
          2 * meanEnds * ends(added)
              - IntStream.range(0, types)
                  .mapToDouble(type -> (settled[type] + counts[type]) * added[type])
                  .sum();
      shares[cause] =
          meanProduct * ofUnlike / (unlike(settled) * unlike(counts))
              - meanInverse * ofProduct
              + 0.0;
    }
  }

  CauseShares shares() {
    return new CauseShares(byFrame);
  }
}
