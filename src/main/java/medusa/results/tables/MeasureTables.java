package medusa.results.tables;

import java.util.List;
import java.util.stream.Stream;
import medusa.analysis.sorting.ChanceBand;
import medusa.analysis.sorting.ClusterRow;
import medusa.analysis.sorting.Conclusion;
import medusa.analysis.sorting.Engulfment;
import medusa.analysis.sorting.Measure;
import medusa.analysis.sorting.PairRow;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.TimelineRow;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.work.Internal;

/** The tables of the measures and of chance, which {@code docs/measures.md} describes. */
@Internal
public final class MeasureTables {
  /** The measures whose columns follow the timeline's counts. */
  private static final List<Measure> MEASURED =
      Stream.of(Measure.values())
          .filter(measure -> measure != Measure.CLUSTERS && measure != Measure.MIXED_CONTACTS)
          .toList();

  public static final List<String> TIMELINE_COLUMNS =
      Stream.concat(
              columns("frame,type,radius,cells,clusters,tunnels,cavities,contacts,mixed_contacts")
                  .stream(),
              MEASURED.stream().map(Measure::column))
          .toList();

  /** The columns that every version's timeline has. */
  public static final List<String> TIMELINE_COUNTS = TIMELINE_COLUMNS.subList(0, 8);

  /** The columns of every timeline that has the measures of sorting. Later ones may be missing. */
  public static final List<String> TIMELINE_MEASURES =
      TIMELINE_COLUMNS.subList(0, TIMELINE_COLUMNS.indexOf(Measure.TIME.column()));

  public static final String CHANCE = "chance";
  public static final List<String> CHANCE_COLUMNS =
      columns("frame,type,measure,observed,low,median,high");

  private MeasureTables() {}

  /** All but the timeline. One with nothing to tell has only its header. */
  public static List<Table> of(SortingResult result) {
    return List.of(
        new Table(
            "type_pairs",
            columns("frame,type,other,contacts,area,expected_contacts"),
            rows -> result.pairs().forEach(pair -> add(pair, rows))),
        new Table(
            "cluster_sizes",
            columns("frame,type,size,clusters"),
            rows -> result.clusterSizes().forEach(size -> add(size, rows))),
        new Table(
            CHANCE,
            CHANCE_COLUMNS,
            rows -> result.chance().bands().forEach(band -> add(band, rows))),
        new Table(
            "radii",
            columns(
                "radius_factor,verdict,p_value,segregation_start,segregation_end,"
                    + "engulfing_type,engulfed_type,coverage,engulfment_p_value"),
            rows -> result.conclusions().forEach(conclusion -> add(conclusion, rows))));
  }

  static List<String> columns(String names) {
    return List.of(names.split(","));
  }

  /** The movie's main results, as rows of the summary. */
  static void addHeadline(SortingResult result, Rows rows) {
    result.headline().forEach((name, value) -> add(value, rows.text(name)).endRow());
  }

  private static Rows add(Object value, Rows rows) {
    if (value instanceof Integer count) {
      return rows.count(count);
    }
    return value instanceof Double number ? rows.measured(number) : rows.text(value.toString());
  }

  /** The fields under {@link #TIMELINE_COLUMNS}, and the end of the row. */
  static void add(TimelineRow row, Rows rows) {
    rows.count(row.frame()).text(row.type()).number(row.radius()).count(row.cells());
    rows.count(row.clusters()).count(row.tunnels()).count(row.cavities());
    rows.count(row.contacts()).count(row.mixedContacts());
    MEASURED.forEach(measure -> rows.measured(row.value(measure)));
    rows.endRow();
  }

  private static void add(PairRow pair, Rows rows) {
    rows.count(pair.frame()).text(pair.type()).text(pair.other()).count(pair.contacts());
    rows.measured(pair.area()).measured(pair.expectedContacts()).endRow();
  }

  private static void add(ClusterRow size, Rows rows) {
    rows.count(size.frame()).text(size.type()).count(size.size()).count(size.clusters()).endRow();
  }

  private static void add(ChanceBand band, Rows rows) {
    rows.count(band.frame()).text(band.type()).text(band.measure().column());
    rows.measured(band.observed()).measured(band.low()).measured(band.median());
    rows.measured(band.high()).endRow();
  }

  private static void add(Conclusion conclusion, Rows rows) {
    rows.number(conclusion.radiusFactor()).text(conclusion.verdict().label());
    rows.measured(conclusion.p());
    rows.measured(conclusion.startSegregation()).measured(conclusion.endSegregation());
    Engulfment main = conclusion.mainEngulfment();
    rows.text(main.outer()).text(main.inner()).measured(main.coverage()).measured(main.p());
    rows.endRow();
  }
}
