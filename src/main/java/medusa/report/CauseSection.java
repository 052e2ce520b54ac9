package medusa.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import medusa.analysis.FindingKind.Topic;
import medusa.analysis.causes.Cause;
import medusa.analysis.causes.FateRow;
import medusa.analysis.sorting.SortingResult;
import medusa.report.Figure.Key;
import medusa.work.Words;

/** What changed the segregation index, and how often cells divide, die and change their type. */
final class CauseSection {
  private static final double HEIGHT = 170;

  private final SortingResult result;
  private final TimelineSeries timelines;

  private CauseSection(SortingResult result, TimelineSeries timelines) {
    this.result = result;
    this.timelines = timelines;
  }

  static void addTo(Page page, SortingResult result, TimelineSeries timelines) {
    CauseSection causes = new CauseSection(result, timelines);
    List<Cause> acting =
        Stream.of(Cause.values())
            .filter(cause -> Arrays.stream(causes.summed(cause)).anyMatch(sum -> sum != 0))
            .toList();
    FateRow all = result.fates().get(0);
    boolean eventful = events(all).anyMatch(count -> count > 0);
    if (acting.isEmpty() && !eventful) {
      return;
    }
    PageSection section = page.section("causes", acting.isEmpty() ? "Fates" : "Causes");
    section.list(result.findings(), (finding, told) -> {}, Topic.CAUSES);
    if (!acting.isEmpty()) {
      section.figure(causes.figure(acting));
    }
    if (eventful) {
      causes.addFates(section);
    } else {
      section.aside("No cell divides, dies, arrives or changes its type.");
    }
  }

  private double[] summed(Cause cause) {
    double[] sums =
        Stream.of(result.causes().byFrame()).mapToDouble(row -> row[cause.ordinal()]).toArray();
    for (int frame = 1; frame < sums.length; frame++) {
      sums[frame] += sums[frame - 1];
    }
    return sums;
  }

  private Figure figure(List<Cause> acting) {
    Figure figure =
        new Figure(
            "causes",
            "What changed the segregation index",
            "Each line is what one cause has added to the index of all contacts since the start."
                + " Together they make its whole change.",
            Figure.NARROW);
    List<double[]> lines = acting.stream().map(this::summed).toList();
    double[] whole =
        IntStream.range(0, timelines.times().length)
            .mapToDouble(frame -> lines.stream().mapToDouble(line -> line[frame]).sum())
            .toArray();
    acting.forEach(cause -> figure.key(Key.LINE, Palette.of(cause.ordinal() + 2), cause.label()));
    if (acting.size() > 1) {
      figure.key(Key.LINE, Palette.NEUTRAL, "together");
    }
    DoubleStream spanned =
        Stream.concat(lines.stream(), Stream.of(whole, new double[] {0, 0.1}))
            .flatMapToDouble(Arrays::stream);
    Axis time = timelines.timeAxis();
    Axis change = Axis.covering("Change of the index", spanned);
    PlotArea plot = figure.plot(time, change, HEIGHT);
    FigureData data = figure.data("Cause", time.label(), change.label());
    plot.level(0);
    if (acting.size() > 1) {
      plot.line(Palette.NEUTRAL, timelines.times(), whole);
      data.add("together", time.shown(timelines.times()), whole);
    }
    for (Cause cause : acting) {
      plot.line(Palette.of(cause.ordinal() + 2), timelines.times(), summed(cause));
      data.add(cause.label(), time.shown(timelines.times()), summed(cause));
    }
    return figure;
  }

  private static LongStream events(FateRow row) {
    return LongStream.of(
        row.divisions(),
        row.deaths(),
        row.switches(),
        row.departures(),
        row.breaks(),
        row.arrivals());
  }

  private void addFates(PageSection section) {
    List<String> shown = timelines.largest(ChartFigures.MOST_ROWS);
    section.heading("What becomes of the cells");
    section.table(
        List.of(
            "Type",
            "Divide",
            "Die or are lost",
            "Change type",
            "Leave the view",
            "Broken tracks",
            "Arrive"),
        result.fates().stream()
            .filter(row -> row.type().equals(SortingResult.ALL) || shown.contains(row.type()))
            .map(this::row)
            .toList());
    section.aside(
        "In brackets is the rate per cell and %s.%s"
            .formatted(timelines.time().singular(), timelines.beyond(ChartFigures.MOST_ROWS)));
  }

  private List<String> row(FateRow row) {
    List<String> fields = new ArrayList<>(List.of(TimelineSeries.label(row.type())));
    events(row)
        .forEach(
            count ->
                fields.add(
                    PageText.number(count)
                        + (count > 0 && fields.size() <= 3
                            ? " (" + Words.rounded(timelines.time().rate(row.rate(count))) + ")"
                            : "")));
    return fields;
  }
}
