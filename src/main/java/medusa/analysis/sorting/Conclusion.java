package medusa.analysis.sorting;

import java.util.List;
import medusa.work.Internal;

/**
 * What the test against chance concludes at one radius. Undefined numbers are NaN.
 *
 * @param radiusFactor the multiple of the analysis's radius
 * @param p the p-value, of which the whole movie has one
 * @param startSegregation the segregation index of all contacts in the start frame
 * @param endSegregation the same in the end frame
 * @param engulfments those that the evidence carries, the one with the largest core first
 */
@Internal
public record Conclusion(
    double radiusFactor,
    Verdict verdict,
    double p,
    double startSegregation,
    double endSegregation,
    List<Engulfment> engulfments) {
  /** A p-value up to this counts as more than chance. */
  public static final double LEVEL = 0.05;

  /** The first engulfment or, if there is none, one with empty names and NaN. */
  public Engulfment mainEngulfment() {
    return engulfments.isEmpty()
        ? new Engulfment("", "", Double.NaN, Double.NaN)
        : engulfments.get(0);
  }
}
