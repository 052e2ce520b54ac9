package medusa.report;

import static medusa.report.PageText.coordinate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import medusa.analysis.features.Percolation;
import medusa.analysis.sorting.SortingResult;
import medusa.tracks.MovieTime;

/** When the contacts of all cells, and of each type, wind around a periodic box. */
final class PercolationSection {
  private static final int MOST_TYPES = 24;
  private static final double ROW_HEIGHT = 22;

  /** Of a bar, for each direction. */
  private static final double THICKNESS = 5;

  private final TimelineSeries timelines;
  private final Map<String, List<Percolation>> stretches;
  private final List<String> types = new ArrayList<>(List.of(SortingResult.ALL));

  PercolationSection(List<Percolation> all, TimelineSeries timelines) {
    this.timelines = timelines;
    stretches = all.stream().collect(Collectors.groupingBy(Percolation::type));
    if (timelines.hasTypesToCompare()) {
      types.addAll(timelines.largest(MOST_TYPES));
    }
  }

  void addTo(PageSection section) {
    section.paragraph(
        "Cells percolate while a chain of their contacts leads around the box, from a cell to a"
            + " copy of it. One direction makes strands, two make sheets, and three a network"
            + " through all of space.");
    if (!timelines.isSingleFrame() && !stretches.isEmpty()) {
      section.figure(figure());
    }
    section.table(
        List.of("Cells", "Share of the time", "First at", "Most directions", "Along"),
        types.stream().map(this::row).toList());
    section.aside(timelines.beyond(MOST_TYPES).strip());
  }

  private List<Percolation> of(String type) {
    return stretches.getOrDefault(type, List.of());
  }

  private Figure figure() {
    Figure figure =
        new Figure(
            "percolation",
            "Percolation",
            "A bar is a stretch of time in which the cells percolate. The thicker it is, the more"
                + " directions they have.",
            Figure.WIDE);
    Axis rows = Axis.rows(types.stream().map(TimelineSeries::label).toList());
    PlotArea plot = figure.plot(timelines.timeAxis(), rows, ROW_HEIGHT * types.size());
    MovieTime time = timelines.time();
    String unit = " (" + time.plural() + ")";
    FigureData data = figure.data("Type", "From" + unit, "To" + unit, "Directions");
    for (int row = 0; row < types.size(); row++) {
      List<Percolation> own = of(types.get(row));
      if (!own.isEmpty()) {
        data.add(
            rows.names().get(row),
            own.stream().mapToDouble(stretch -> time.at(stretch.start())).toArray(),
            own.stream().mapToDouble(stretch -> time.at(stretch.end())).toArray(),
            own.stream().mapToDouble(Percolation::directions).toArray());
        plot.marks()
            .child("path")
            .set("d", bars(own, plot, plot.y(row)))
            .set("fill", timelines.style(types.get(row)).ink());
      }
    }
    return figure;
  }

  /** A short stretch is widened to show, and those that it then covers are left out. */
  private static String bars(List<Percolation> own, PlotArea plot, double middle) {
    StringBuilder path = new StringBuilder();
    double[] covered = new double[4];
    for (Percolation stretch : own) {
      double left = plot.x(stretch.start());
      if (plot.x(stretch.end()) > covered[stretch.directions()]) {
        double right = Math.max(left + 0.5, plot.x(stretch.end()));
        double half = THICKNESS * stretch.directions() / 2;
        covered[stretch.directions()] = right;
        path.append("M" + coordinate(left) + " " + coordinate(middle - half));
        path.append("H" + coordinate(right) + "V" + coordinate(middle + half));
        path.append("H" + coordinate(left) + "z");
      }
    }
    return path.toString();
  }

  private List<String> row(String type) {
    List<Percolation> own = of(type);
    if (own.isEmpty()) {
      return List.of(TimelineSeries.label(type), "never", "", "", "");
    }
    double[] times = timelines.times();
    double lasting = own.stream().mapToDouble(stretch -> stretch.end() - stretch.start()).sum();
    double share = timelines.isSingleFrame() ? 1 : lasting / (times[times.length - 1] - times[0]);
    return List.of(
        TimelineSeries.label(type),
        PageText.number(100 * share) + " %",
        timelines.field(own.get(0).start()),
        String.valueOf(own.stream().mapToInt(Percolation::directions).max().orElseThrow()),
        List.of("x", "y", "z").stream()
            .filter(axis -> own.stream().anyMatch(stretch -> stretch.axes().contains(axis)))
            .collect(Collectors.joining(", ")));
  }
}
