package medusa.imagej.windows;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import medusa.analysis.sorting.Measure;
import medusa.analysis.sorting.TimelineRow;
import medusa.results.saved.SavedAnalysis;
import medusa.tracks.MovieTime;

/**
 * A column of the timeline.
 *
 * @param unit empty for a pure number
 * @param measure under which its chance bands are filed, or null
 */
record TimelineColumn(
    String label, String unit, Measure measure, ToDoubleFunction<TimelineRow> value) {
  /** The columns that have a value in some frame. The plot opens with the first. */
  static List<TimelineColumn> of(SavedAnalysis analysis) {
    String length = analysis.replay().tracks().unit();
    int dimension = DisplayNames.dimension(analysis.replay());
    int measured = analysis.modelKind().measuredDimension(dimension);
    List<String> kinds = DisplayNames.kinds(analysis.replay());
    List<TimelineColumn> all = new ArrayList<>();
    MovieTime time = analysis.replay().tracks().time();
    Set<Measure> offered =
        EnumSet.complementOf(
            EnumSet.of(Measure.TIME, Measure.EXCHANGE_RATE, Measure.EXCHANGE_RATE_PER_TIME));
    offered.add(Measure.exchangeRate(time));
    Measure index = indexOfFindings(analysis);
    for (Measure measure : offered) {
      String unit = measure.unit(length, measured, time);
      TimelineColumn quantity =
          new TimelineColumn(measure.label(), unit, measure, row -> row.value(measure));
      all.add(measure == index ? 0 : all.size(), quantity);
      if (measure == Measure.CLUSTERS) {
        all.add(new TimelineColumn(kinds.get(1), "", null, TimelineRow::tunnels));
        if (dimension == 3) {
          all.add(new TimelineColumn(kinds.get(2), "", null, TimelineRow::cavities));
        }
      }
    }
    all.add(new TimelineColumn("Cells", "", null, TimelineRow::cells));
    all.add(new TimelineColumn("Contacts", "", null, TimelineRow::contacts));
    String radiusUnit = Measure.DOMAIN_SIZE.unit(length, dimension);
    String radius = analysis.modelKind().weighted() ? "Common radius" : "Radius";
    all.add(new TimelineColumn(radius, radiusUnit, null, TimelineRow::radius));
    all.removeIf(
        each -> analysis.timeline().stream().mapToDouble(each.value).noneMatch(Double::isFinite));
    return all;
  }

  /**
   * The verdict leaves out contacts within a lineage, if it is tested and there are any. Only its
   * sentence tells of that in every folder of results.
   */
  private static Measure indexOfFindings(SavedAnalysis analysis) {
    Measure between = Measure.SEGREGATION_BETWEEN_LINEAGES;
    String words = "The " + between.label().toLowerCase(Locale.ROOT) + " ";
    return analysis.sentences().stream().anyMatch(sentence -> sentence.contains(words))
        ? between
        : Measure.SEGREGATION_INDEX;
  }

  String axis() {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }
}
