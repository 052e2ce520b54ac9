package medusa.analysis.comparison;

import medusa.analysis.comparison.Outcome.Quantity;
import medusa.analysis.sorting.Measure;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.TimelineRow;

/**
 * The segregation index I less what chance gives: (I - E) / (1 - E), where E is its mean over
 * shuffles of a frame's types. A summary has it for the start and the end. Elsewhere E is taken as
 * -1 / (n - 1) for n cells with a type, which is exact if all have equally many contacts. So it is
 * for a marker's correlation, which chance lowers in the same way.
 */
final class IndexOutcomes {
  private static final String START = "segregation_adjusted_start";
  private static final String END = Quantity.SEGREGATION_ADJUSTED_END.column();

  private IndexOutcomes() {}

  /** Whether the specimen has an index, and its results were saved without the adjusted one. */
  static boolean isEstimated(Specimen specimen) {
    return !specimen.summary().containsKey(END)
        && Double.isFinite(Outcome.of(Quantity.SEGREGATION_END).of(specimen));
  }

  /** With the index at the end, its change, and the marker's correlation. */
  static Specimen addedTo(Specimen specimen) {
    double start = specimen.number(START);
    double end = specimen.number(END);
    if (isEstimated(specimen)) {
      int first = (int) specimen.number("start_frame");
      start = estimate(specimen.number("segregation_start"), specimen, first);
      end = estimate(specimen.number("segregation_end"), specimen, specimen.endFrame());
    }
    boolean changes = Double.isFinite(Outcome.of(Quantity.SEGREGATION_CHANGE).of(specimen));
    return specimen
        .with(END, end)
        .with(Quantity.MARKER_CORRELATION_ADJUSTED.column(), correlation(specimen))
        .with(Quantity.SEGREGATION_ADJUSTED_CHANGE.column(), changes ? end - start : Double.NaN);
  }

  /** So long after the first frame, in the unit of its time. NaN if that is after its end. */
  static double after(double duration, Specimen specimen) {
    if (duration > specimen.duration() * (1 + 1e-9)) {
      return Double.NaN;
    }
    double[] time = {specimen.time().at(specimen.firstFrame()) + duration};
    return specimen
        .at(time, row -> estimate(row.value(Measure.SEGREGATION_INDEX), specimen, row.frame()))[0];
  }

  private static double correlation(Specimen specimen) {
    // Cells without a type have levels too, unless types were chosen.
    int cells = cells(specimen, specimen.endFrame(), specimen.text("only").isEmpty());
    return adjusted(Outcome.of(Quantity.MARKER_CORRELATION).of(specimen), cells);
  }

  private static double estimate(double index, Specimen specimen, int frame) {
    return adjusted(index, cells(specimen, frame, false));
  }

  private static int cells(Specimen specimen, int frame, boolean withUntyped) {
    return specimen.timeline().stream()
        .filter(row -> row.frame() == frame && row.type().equals(SortingResult.ALL) == withUntyped)
        .mapToInt(TimelineRow::cells)
        .sum();
  }

  /** Two cells are arranged alike in every shuffle. */
  private static double adjusted(double value, int cells) {
    return cells > 2 ? (value * (cells - 1) + 1) / cells : Double.NaN;
  }
}
