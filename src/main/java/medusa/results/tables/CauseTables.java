package medusa.results.tables;

import static medusa.results.tables.MeasureTables.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import medusa.analysis.causes.Cause;
import medusa.analysis.causes.FateRow;
import medusa.analysis.sorting.Conclusion;
import medusa.analysis.sorting.MarkerCorrelation;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.WrongLinks;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.tracks.MovieTime;

/**
 * The tables of why the types sort and of how sure that is, whose columns are described in {@code
 * docs/causes.md}.
 */
final class CauseTables {
  private CauseTables() {}

  /** That of the markers is there only if there are any. */
  static List<Table> of(SortingResult result) {
    MovieTime time = result.model().tracks().time();
    List<Table> tables = new ArrayList<>();
    tables.add(
        new Table(
            "causes",
            Stream.concat(Stream.of("frame"), Stream.of(Cause.values()).map(Cause::column))
                .toList(),
            rows -> addCauses(result, rows)));
    tables.add(
        new Table(
            "fates",
            columns(
                "type,cell_time,divisions,deaths,switches,departures,breaks,arrivals,division_rate,death_rate,switch_rate,"
                    + "dying_unlike,dying_expected,dying_p_value,switching_unlike,switching_expected,switching_p_value"),
            rows -> result.fates().forEach(row -> add(row, time, rows))));
    tables.add(
        new Table(
            "wrong_links",
            columns("wrong_share,verdict,p_value,segregation_start,segregation_end"),
            rows -> result.wrongLinks().forEach(trial -> add(trial, rows))));
    if (!result.markers().isEmpty()) {
      tables.add(
          new Table(
              "markers",
              columns("frame,marker,correlation,low,high"),
              rows -> result.markers().forEach(marker -> add(marker, rows))));
    }
    return tables;
  }

  /** With all digits, so that many rows still add up. */
  private static void addCauses(SortingResult result, Rows rows) {
    double[][] shares = result.causes().byFrame();
    for (int frame = 0; frame < shares.length; frame++) {
      rows.count(result.medusa().trajectories().frameNumber(frame));
      Arrays.stream(shares[frame]).forEach(rows::number);
      rows.endRow();
    }
  }

  private static void add(FateRow row, MovieTime time, Rows rows) {
    rows.text(row.type()).measured(time.duration(row.cellFrames()));
    LongStream.of(
            row.divisions(),
            row.deaths(),
            row.switches(),
            row.departures(),
            row.breaks(),
            row.arrivals())
        .forEach(rows::count);
    LongStream.of(row.divisions(), row.deaths(), row.switches())
        .forEach(events -> rows.measured(time.rate(row.rate(events))));
    Stream.of(row.dying(), row.switching())
        .forEach(
            place -> rows.measured(place.unlike()).measured(place.expected()).measured(place.p()));
    rows.endRow();
  }

  private static void add(WrongLinks trial, Rows rows) {
    Conclusion conclusion = trial.conclusion();
    rows.number(trial.share()).text(conclusion.verdict().label()).measured(conclusion.p());
    rows.measured(conclusion.startSegregation()).measured(conclusion.endSegregation()).endRow();
  }

  private static void add(MarkerCorrelation marker, Rows rows) {
    for (MarkerCorrelation.InFrame frame : marker.frames()) {
      rows.count(frame.frame()).text(marker.marker());
      rows.measured(frame.observed()).measured(frame.low()).measured(frame.high()).endRow();
    }
  }
}
