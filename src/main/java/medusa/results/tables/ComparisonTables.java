package medusa.results.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import medusa.analysis.comparison.Comparison;
import medusa.analysis.comparison.ConditionValues;
import medusa.analysis.comparison.Contrast;
import medusa.analysis.comparison.FailedMovie;
import medusa.analysis.comparison.Outcome;
import medusa.analysis.comparison.PermutationTest;
import medusa.analysis.comparison.Specimen;
import medusa.analysis.comparison.Tested;
import medusa.analysis.comparison.Trend;
import medusa.results.Summary;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.tracks.MovieTime;
import medusa.work.Internal;

/** The tables of {@code compare}, whose columns are described in {@code docs/compare.md}. */
@Internal
public final class ComparisonTables {
  /** The row by which a comparison's summary is known. */
  public static final String CONDITIONS = "conditions";

  /** The rows of each specimen's summary that the table of their status repeats. */
  private static final List<String> STATED =
      columns(
          "tracks,frames,unit,radius,verdict,p_value,engulfing_type,engulfed_type,warnings,scaled_down");

  private ComparisonTables() {}

  private static List<String> columns(String names) {
    return List.of(names.split(","));
  }

  private static List<String> columns(String names, List<String> more) {
    List<String> columns = new ArrayList<>(columns(names));
    columns.addAll(more);
    return columns;
  }

  public static Table summary(
      Map<String, String> parameters,
      Comparison comparison,
      List<FailedMovie> failed,
      List<String> warnings) {
    return Summary.table(
        parameters,
        rows -> {
          rows.text(CONDITIONS).count(comparison.conditions().size()).endRow();
          rows.text(SortingTables.SPECIMENS).count(comparison.specimens().size()).endRow();
          rows.text("failed").count(failed.size()).endRow();
          rows.text(Summary.WARNINGS).text(String.join(" ", warnings)).endRow();
          MovieTime time = comparison.time();
          rows.text("time_unit").text(time.unit()).endRow();
          rows.text("frame_interval")
              .measured(time.isKnown() ? time.interval() : Double.NaN)
              .endRow();
          addTrend(comparison.trend(Outcome.PRIMARY), rows);
        });
  }

  /** The rows are always there, and empty without a trend. */
  private static void addTrend(Optional<Trend> trend, Rows rows) {
    rows.text("trend").text(trend.map(ComparisonTables::direction).orElse("")).endRow();
    BiConsumer<String, Function<PermutationTest, Double>> row =
        (name, value) ->
            rows.text(name).measured(trend.map(Trend::test).map(value).orElse(Double.NaN)).endRow();
    row.accept("trend_slope", PermutationTest::slope);
    row.accept("trend_low", PermutationTest::low);
    row.accept("trend_high", PermutationTest::high);
    row.accept("trend_p_value", PermutationTest::p);
  }

  private static String direction(Trend trend) {
    return !trend.isSignificant() ? "no evidence" : trend.test().slope() > 0 ? "rising" : "falling";
  }

  public static List<Table> of(Comparison comparison, List<FailedMovie> failed) {
    List<Specimen> specimens = comparison.specimens();
    return List.of(
        new Table(
            SortingTables.SPECIMENS,
            columns("specimen,condition", MeasureTables.TIMELINE_COLUMNS),
            rows -> specimens.forEach(specimen -> addTimeline(specimen, rows))),
        new Table(
            "outcomes",
            columns("specimen,condition,outcome,type,value"),
            rows -> specimens.forEach(each -> addOutcomes(each, comparison.outcomes(), rows))),
        new Table(
            "status",
            Stream.of(
                    columns("specimen,condition,input,status,problem,folder"),
                    STATED,
                    columns("block,main_cause"))
                .flatMap(List::stream)
                .toList(),
            rows -> {
              specimens.forEach(specimen -> addStatus(specimen, rows));
              failed.forEach(movie -> addStatus(movie, rows));
            }),
        new Table(
            "tests",
            columns(
                "outcome,type,primary,reference,reference_n,reference_mean,reference_sd,condition,"
                    + "n,mean,sd,difference,low,high,p_value,adjusted_p_value,least_p_value,"
                    + "relabelings,exact"),
            rows -> comparison.contrasts().forEach(contrast -> add(contrast, rows))),
        new Table(
            "trends",
            columns(
                "outcome,type,primary,n,slope,per,low,high,p_value,adjusted_p_value,least_p_value,"
                    + "relabelings,exact,first,first_n,first_mean,last,last_n,last_mean"),
            rows -> comparison.trends().forEach(trend -> add(trend, comparison, rows))));
  }

  private static Rows begin(Specimen specimen, Rows rows) {
    return rows.text(specimen.name()).text(specimen.condition());
  }

  private static void addTimeline(Specimen specimen, Rows rows) {
    specimen.timeline().forEach(row -> MeasureTables.add(row, begin(specimen, rows)));
  }

  private static void addOutcomes(Specimen specimen, List<Outcome> outcomes, Rows rows) {
    for (Outcome outcome : outcomes) {
      begin(specimen, rows).text(outcome.quantity().column()).text(outcome.type());
      rows.measured(outcome.of(specimen)).endRow();
    }
  }

  private static void addStatus(Specimen specimen, Rows rows) {
    begin(specimen, rows).text(specimen.text("input")).text("ok").text("").text(specimen.folder());
    STATED.forEach(row -> rows.text(specimen.text(row)));
    rows.text(specimen.block()).text(specimen.text("main_cause")).endRow();
  }

  private static void addStatus(FailedMovie movie, Rows rows) {
    rows.text(movie.name()).text(movie.condition()).text(movie.input());
    rows.text("failed").text(movie.problem()).text("");
    STATED.forEach(row -> rows.text(""));
    rows.text("").text("").endRow();
  }

  private static void add(Contrast contrast, Rows rows) {
    begin(contrast.outcome(), rows);
    for (ConditionValues group : List.of(contrast.reference(), contrast.other())) {
      add(group, rows).measured(group.deviation());
    }
    addEvidence(contrast, rows.measured(contrast.test().slope())).endRow();
  }

  private static void add(Trend trend, Comparison comparison, Rows rows) {
    begin(trend.outcome(), rows).count(trend.specimens());
    rows.measured(trend.test().slope()).text(comparison.design().order().per());
    addEvidence(trend, rows);
    add(trend.lowEnd(), rows);
    add(trend.highEnd(), rows).endRow();
  }

  private static Rows begin(Outcome outcome, Rows rows) {
    rows.text(outcome.quantity().column()).text(outcome.type());
    return rows.text(String.valueOf(outcome.isPrimary()));
  }

  private static Rows add(ConditionValues group, Rows rows) {
    return rows.text(group.condition()).count(group.size()).measured(group.mean());
  }

  private static Rows addEvidence(Tested tested, Rows rows) {
    PermutationTest test = tested.test();
    rows.measured(test.low()).measured(test.high());
    rows.measured(test.p()).measured(tested.adjustedP()).measured(test.leastP());
    return rows.count(test.relabelings()).text(String.valueOf(test.exact()));
  }
}
