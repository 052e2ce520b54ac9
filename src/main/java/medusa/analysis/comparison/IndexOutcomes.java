package medusa.analysis.comparison;

import medusa.analysis.comparison.Outcome.Quantity;
import medusa.analysis.sorting.Measure;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.TimelineRow;

/**
 * The segregation index I less what chance gives: (I - E) / (1 - E), where E is its mean over
 * shuffles of a frame's types. A summary has it for the start and the end. Elsewhere E is taken as
 * -1 / (n - 1) for n cells with a type, which is exact if all have equally many contacts.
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

  /** With the index at the end, and its change. */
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

  private static double estimate(double index, Specimen specimen, int frame) {
    int typed =
        specimen.timeline().stream()
            .filter(row -> row.frame() == frame && !row.type().equals(SortingResult.ALL))
            .mapToInt(TimelineRow::cells)
            .sum();
    // Two cells of two types are arranged alike in every shuffle.
    return typed > 2 ? (index * (typed - 1) + 1) / typed : Double.NaN;
  }
}
