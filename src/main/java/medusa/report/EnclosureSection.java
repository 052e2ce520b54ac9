package medusa.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.analysis.features.Enclosure;
import medusa.analysis.features.Features;
import medusa.kinetic.Trajectory;
import medusa.report.Figure.Key;
import medusa.work.Words;

/** The cells that lie in a hole of another type: how many over time, and which for longest. */
final class EnclosureSection {
  private static final int MOST_ROWS = 12;
  private static final int MOST_LINES = 6;

  /** Cells of one type that another encloses for the same time. They share a row of the table. */
  private record Stay(String type, String by, double start, double end, boolean exact) {}

  private final Features features;
  private final List<Enclosure> enclosures;
  private final TimelineSeries timelines;
  private final PlayerHighlights highlights;

  EnclosureSection(Features features, TimelineSeries timelines, PlayerHighlights highlights) {
    this.features = features;
    this.timelines = timelines;
    this.highlights = highlights;
    enclosures = features.enclosures();
  }

  void addTo(PageSection section) {
    section.heading("Enclosed cells");
    String meaning =
        "A cell is enclosed if cells of one other type close around it on all sides, with no gap. ";
    if (enclosures.isEmpty()) {
      section.paragraph(meaning + "None was found.");
      return;
    }
    section.paragraph(
        meaning + "A single cell among others is enclosed too, so this alone is no engulfment.");
    if (!timelines.isSingleFrame()) {
      section.figure(counts());
    }
    addTable(section);
  }

  private Figure counts() {
    Map<String, double[]> counts = countsByEnclosingType();
    List<String> types =
        counts.keySet().stream()
            .sorted(Comparator.comparingDouble(type -> -sum(counts.get(type))))
            .limit(MOST_LINES)
            .toList();
    Figure figure =
        new Figure(
            "enclosed-cells",
            "Enclosed cells",
            "How many cells of other types each type closes around."
                + (isExact()
                    ? ""
                    : " Of the frames that were searched, only those in which a stay begins or ends"
                        + " are drawn.")
                + (counts.size() > MOST_LINES
                    ? " Shown are the %s types that enclose the most.".formatted(MOST_LINES)
                    : ""),
            Figure.WIDE);
    types.forEach(type -> figure.key(Key.LINE, timelines.style(type), "enclosed by " + type));
    double most =
        types.stream().flatMapToDouble(type -> Arrays.stream(counts.get(type))).max().orElse(0);
    Axis time = timelines.timeAxis();
    PlotArea plot = figure.plot(time, Axis.counting(figure.title(), most), 130);
    FigureData data = figure.data("Enclosed by", time.label(), figure.title());
    for (String type : types) {
      double[] known = known(counts.get(type));
      plot.line(timelines.style(type), timelines.times(), known);
      data.add(type, time.shown(timelines.times()), known);
    }
    return figure;
  }

  private boolean isExact() {
    return enclosures.stream().allMatch(Enclosure::exact);
  }

  /** A frame that was not searched must not show as one without enclosed cells. */
  private double[] known(double[] counts) {
    if (isExact()) {
      return counts;
    }
    Set<Double> searched =
        enclosures.stream()
            .flatMap(one -> Stream.of(one.start(), one.end()))
            .collect(Collectors.toSet());
    return IntStream.range(0, counts.length)
        .mapToDouble(i -> searched.contains(timelines.times()[i]) ? counts[i] : Double.NaN)
        .toArray();
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }

  private Map<String, double[]> countsByEnclosingType() {
    double[] times = timelines.times();
    Map<String, double[]> counts = new TreeMap<>();
    for (Enclosure enclosure : enclosures) {
      double[] own = counts.computeIfAbsent(enclosure.by(), type -> new double[times.length]);
      Trajectory cell = cellOf(enclosure);
      int found = Arrays.binarySearch(times, enclosure.start());
      // In the frame of a division, the mother counts and not her daughters.
      int first =
          Math.max(found < 0 ? -found - 1 : found, cell.firstFrame() + (cell.borrows() ? 1 : 0));
      for (int frame = first; frame < times.length && times[frame] <= enclosure.end(); frame++) {
        own[frame]++;
      }
    }
    return counts;
  }

  private Trajectory cellOf(Enclosure enclosure) {
    return features.medusa().trajectories().get(enclosure.cell());
  }

  private void addTable(PageSection section) {
    Map<Stay, List<Enclosure>> stays =
        enclosures.stream()
            .collect(Collectors.groupingBy(this::stayOf, LinkedHashMap::new, Collectors.toList()));
    List<Stay> largest =
        stays.keySet().stream()
            .sorted(
                Comparator.comparingDouble(
                    stay -> (stay.start() - stay.end() - 1) * stays.get(stay).size()))
            .limit(MOST_ROWS)
            .toList();
    String unit = timelines.time().isKnown() ? "" : " (frame)";
    List<Element> rows =
        section.table(
            List.of("Cells", "Their type", "Enclosed by", "From" + unit, "To" + unit, ""),
            largest.stream().map(stay -> row(stay, stays.get(stay))).toList());
    for (int i = 0; i < rows.size(); i++) {
      Stay stay = largest.get(i);
      highlights.addButton(rows.get(i).child("td"), highlight(stay, stays.get(stay)));
    }
    if (stays.size() > MOST_ROWS) {
      section.aside(
          "Of %s such groups, the %s with the most cells for the longest time are shown."
              .formatted(PageText.number(stays.size()), MOST_ROWS));
    }
  }

  private Stay stayOf(Enclosure one) {
    return new Stay(cellOf(one).type(), one.by(), one.start(), one.end(), one.exact());
  }

  private List<String> row(Stay stay, List<Enclosure> cells) {
    String about = stay.exact() || timelines.isSingleFrame() ? "" : "about ";
    return List.of(
        name(cells),
        stay.type().isEmpty() ? "no type" : stay.type(),
        stay.by(),
        about + timelines.field(stay.start()),
        about + timelines.field(stay.end()));
  }

  private String name(List<Enclosure> cells) {
    return cells.size() == 1
        ? "Track " + cellOf(cells.get(0)).track()
        : Words.count(cells.size(), "cell");
  }

  private PlayerHighlight highlight(Stay stay, List<Enclosure> cells) {
    return new PlayerHighlight(
        (stay.start() + stay.end()) / 2,
        new int[0],
        cells.stream().mapToInt(Enclosure::cell).toArray(),
        name(cells) + ", enclosed by " + stay.by() + ".");
  }
}
