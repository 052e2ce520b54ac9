package medusa.report;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import medusa.analysis.sorting.DomainGrowth;
import medusa.analysis.sorting.Measure;
import medusa.analysis.sorting.SortingResult;
import medusa.report.Figure.Key;
import medusa.tracks.MovieTime;

/** The domain size on logarithmic axes, with the power law that was fitted to it. */
final class GrowthFigure {
  private static final SeriesStyle FIT = Palette.of(5);

  private GrowthFigure() {}

  static Optional<Figure> of(DomainGrowth growth, TimelineSeries timelines) {
    if (!growth.obstacle().isEmpty()) {
      return Optional.empty();
    }
    double[] frames = timelines.times();
    double[] sizes =
        timelines.values(
            SortingResult.ALL,
            row ->
                row.value(Measure.DOMAIN_SIZE)
                    / Math.pow(
                        row.value(Measure.VOLUME) / row.cells(),
                        1.0 / timelines.measuredDimension()));
    int[] known = IntStream.range(0, sizes.length).filter(i -> sizes[i] > 0).toArray();
    double start = frames[known[0]];
    MovieTime time = timelines.time();
    double[] times = Arrays.stream(frames).map(frame -> time.duration(frame - start)).toArray();
    // A line of least squares goes through the mean of its points.
    double height =
        Arrays.stream(known)
            .filter(i -> frames[i] >= growth.firstFrame() && frames[i] <= growth.lastFrame())
            .mapToDouble(i -> Math.log(sizes[i]) - growth.exponent() * Math.log(times[i]))
            .average()
            .orElseThrow();
    double[] ends = {
      time.duration(growth.firstFrame() - start), time.duration(growth.lastFrame() - start)
    };
    double[] fitted =
        Arrays.stream(ends).map(t -> Math.exp(height) * Math.pow(t, growth.exponent())).toArray();
    Figure figure =
        new Figure(
            "domain-growth",
            "Growth of the domains",
            "On these logarithmic axes, a power law is a straight line, and its slope is the growth"
                + " exponent. A cell width is the side of a %s as large as the mean cell."
                    .formatted(timelines.measuredDimension() == 2 ? "square" : "cube"),
            Figure.NARROW);
    figure.key(Key.LINE, Palette.ALL, "all types");
    figure.key(Key.LINE, FIT, "fit, with slope " + PageText.hundredths(growth.exponent()));
    String since = time.isKnown() && known[0] == 0 ? "the start" : time.moment(start);
    Axis horizontal =
        Axis.logarithmic(
            "Time since %s (%s)".formatted(since, time.plural()), Arrays.stream(times));
    Axis vertical = Axis.logarithmic("Domain size (cell widths)", Arrays.stream(sizes));
    figure
        .data("Curve", horizontal.label(), vertical.label())
        .add("all types", times, sizes)
        .add("fit", ends, fitted);
    PlotArea plot = figure.plot(horizontal, vertical, 170);
    plot.line(Palette.ALL, times, sizes);
    plot.line(FIT, ends, fitted);
    return Optional.of(figure);
  }
}
