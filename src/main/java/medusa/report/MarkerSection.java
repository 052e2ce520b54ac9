package medusa.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.analysis.sorting.MarkerCorrelation;
import medusa.analysis.sorting.MarkerCorrelation.InFrame;
import medusa.analysis.sorting.SortingResult;
import medusa.report.Figure.Key;
import medusa.tracks.MarkerCut;
import medusa.tracks.Tracks;
import medusa.work.Quantile;

/**
 * Each marker's histogram, with the cutoffs that made types of it, and its correlation between
 * neighbors.
 */
final class MarkerSection {
  private static final double HEIGHT = 170;
  private static final int MOST_BINS = 60;

  /**
   * So much is left off each end of the histogram, since one outlier would squeeze the rest into a
   * bin.
   */
  private static final double TAIL = 0.002;

  private MarkerSection() {}

  static void addTo(Page page, SortingResult result, TimelineSeries timelines) {
    if (result.markers().isEmpty()) {
      return;
    }
    PageSection section = page.section("markers", "Marker levels");
    Tracks tracks = result.model().tracks();
    for (int i = 0; i < result.markers().size(); i++) {
      MarkerCorrelation marker = result.markers().get(i);
      double[] levels =
          tracks.list().stream()
              .flatMapToDouble(track -> Arrays.stream(tracks.levels(track, marker.marker())))
              .filter(Double::isFinite)
              .toArray();
      String name = i == 0 ? "marker" : "marker" + (i + 1);
      if (levels.length > 0) {
        List<Double> cutoffs =
            tracks
                .cut()
                .filter(cut -> cut.marker().equals(marker.marker()))
                .map(MarkerCut::cutoffs)
                .orElse(List.of());
        section.figure(histogram(name, marker.marker(), levels, cutoffs));
      }
      if (!Double.isNaN(marker.p())) {
        section.figure(correlation(name, marker, timelines));
      }
    }
  }

  private static Figure histogram(
      String name, String marker, double[] levels, List<Double> cutoffs) {
    Axis range =
        Axis.covering(
            "Level of " + marker,
            DoubleStream.concat(
                DoubleStream.of(Quantile.lower(levels, TAIL), Quantile.upper(levels, 1 - TAIL)),
                cutoffs.stream().mapToDouble(cutoff -> cutoff)));
    double[] counts =
        new double[(int) Math.max(8, Math.min(MOST_BINS, 1.5 * Math.sqrt(levels.length)))];
    Arrays.stream(levels)
        .forEach(
            level ->
                counts[
                    (int)
                        Math.max(
                            0, Math.min(counts.length - 1, range.share(level) * counts.length))]++);
    Figure figure =
        new Figure(
            name + "-histogram",
            "Levels of " + marker,
            "Each spot counts once, and the outermost bars hold all that lie beyond."
                + (cutoffs.isEmpty()
                    ? ""
                    : " A dotted line is a cutoff between types (%s). It should lie in a valley."
                        .formatted(
                            cutoffs.stream()
                                .map(PageText::number)
                                .collect(Collectors.joining(", ")))),
            Figure.NARROW);
    Axis spots = Axis.counting("Spots", Arrays.stream(counts).max().orElseThrow());
    PlotArea plot = figure.plot(range, spots, HEIGHT);
    double width = (range.to() - range.from()) / counts.length;
    double[] edges =
        IntStream.rangeClosed(0, counts.length)
            .mapToDouble(i -> range.from() + i * width)
            .toArray();
    figure
        .data(range.label() + ", from", range.label() + ", to", spots.label())
        .add(
            Arrays.copyOf(edges, counts.length),
            Arrays.copyOfRange(edges, 1, edges.length),
            counts);
    // Each bar is a step of one outline, with a point at either side.
    double[] xs =
        IntStream.range(0, 2 * counts.length)
            .mapToDouble(i -> range.from() + (i + 1) / 2 * width)
            .toArray();
    plot.band(
        Palette.ALL,
        xs,
        new double[xs.length],
        IntStream.range(0, xs.length).mapToDouble(i -> counts[i / 2]).toArray());
    cutoffs.forEach(cutoff -> PlotArea.dotted(plot.segment(cutoff, 0, cutoff, spots.to())));
    return figure;
  }

  private static Figure correlation(
      String name, MarkerCorrelation marker, TimelineSeries timelines) {
    Figure figure =
        new Figure(
            name + "-correlation",
            "Likeness of neighbors in " + marker.marker(),
            "The rank correlation of the levels of cells that touch and are not related. It needs"
                + " no cutoff.",
            Figure.NARROW);
    figure.key(Key.MARKER, Palette.ALL, "observed");
    figure.key(Key.BAND, Palette.NEUTRAL, "chance (95 % of shuffles)");
    double[] observed = column(marker, InFrame::observed);
    double[] lows = column(marker, InFrame::low);
    double[] highs = column(marker, InFrame::high);
    Axis values =
        Axis.covering(
            "Correlation of neighbors in " + marker.marker(),
            Stream.of(observed, lows, highs, new double[] {0, 0.5})
                .flatMapToDouble(Arrays::stream));
    Axis time = timelines.timeAxis();
    figure
        .data(time.label(), values.label(), "Chance, low", "Chance, high")
        .add(time.shown(column(marker, InFrame::frame)), observed, lows, highs);
    if (observed.length == 1) {
      PlotArea plot = figure.plot(values, Axis.rows(1), 30);
      plot.range(Palette.NEUTRAL, lows[0], highs[0], 0);
      plot.point(Palette.ALL, observed[0], 0);
    } else {
      PlotArea plot = figure.plot(time, values, HEIGHT);
      plot.level(0);
      plot.band(Palette.NEUTRAL, column(marker, InFrame::frame), lows, highs);
      plot.line(Palette.ALL, column(marker, InFrame::frame), observed);
    }
    return figure;
  }

  private static double[] column(MarkerCorrelation marker, ToDoubleFunction<InFrame> value) {
    return marker.frames().stream().mapToDouble(value).toArray();
  }
}
