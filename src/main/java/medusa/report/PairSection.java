package medusa.report;

import static medusa.report.PageText.coordinate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import medusa.analysis.sorting.Measure;
import medusa.analysis.sorting.PairRow;
import medusa.report.Figure.Key;

/** Which types touch which: over time, and as a table and a matrix at the end. */
final class PairSection {
  private static final int MOST_PAIRS = 12;
  private static final int MOST_IN_MATRIX = 24;
  private static final int FEWEST_IN_MATRIX = 4;
  private static final double LONGEST_NAME = 220;

  /** From far fewer contacts than expected to far more. Purple and orange suit all readers. */
  private static final List<String> SHADES =
      List.of("#9F8FCB", "#D5CEE9", "#F2F2F2", "#FAD9A8", "#EFA04B");

  private static final List<String> SHADE_NAMES =
      List.of("under ⅓", "⅓ to ⅔", "about as many", "1.5 to 3 times", "over 3 times");

  private static final double[] SHADE_LIMITS = {1.0 / 3, 2.0 / 3, 1.5, 3};

  private record Pair(String type, String other) {
    static Pair of(PairRow row) {
      return new Pair(row.type(), row.other());
    }

    String name() {
      return type + " with " + (type.equals(other) ? "itself" : other);
    }
  }

  private final List<PairRow> rows;
  private final TimelineSeries timelines;
  private final List<PairRow> atEnd;

  PairSection(List<PairRow> rows, TimelineSeries timelines) {
    this.rows = rows;
    this.timelines = timelines;
    atEnd = rows.stream().filter(row -> row.frame() == timelines.endFrame()).toList();
  }

  boolean shows() {
    return timelines.typeCount() > 1 && rows.stream().anyMatch(row -> row.contacts() > 0);
  }

  void addTo(PageSection section) {
    section.paragraph(
        "The expected contacts are the mean if each frame's types were dealt to its cells at"
            + " random. This is for comparison, and no test: it ignores the lineages.");
    if (!timelines.isSingleFrame()) {
      section.figure(overTime());
    }
    if (timelines.typeCount() >= FEWEST_IN_MATRIX && !atEnd.isEmpty()) {
      section.figure(matrix());
    }
    if (!atEnd.isEmpty()) {
      addTable(section);
    }
  }

  private Figure overTime() {
    Map<Pair, Long> totals = new LinkedHashMap<>();
    rows.forEach(row -> totals.merge(Pair.of(row), (long) row.contacts(), Long::sum));
    List<Pair> largest =
        totals.keySet().stream()
            .sorted(Comparator.comparingLong(pair -> -totals.get(pair)))
            .limit(MOST_PAIRS)
            .toList();
    List<Pair> pairs = totals.keySet().stream().filter(largest::contains).toList();
    String remark =
        pairs.size() == totals.size()
            ? ""
            : " Shown are the %s pairs with the most contacts.".formatted(pairs.size());
    Figure figure =
        new Figure(
            "pair-contacts",
            "Contacts by pair of types",
            "Sorting adds contacts within a type, at the cost of those between types." + remark,
            Figure.WIDE);
    figure.key(Key.LINE, Palette.ALL, "observed");
    figure.key(Key.LINE, Palette.NEUTRAL, "expected");
    List<PairRow> drawn = rows.stream().filter(row -> pairs.contains(Pair.of(row))).toList();
    double most =
        drawn.stream()
            .mapToDouble(row -> Math.max(row.contacts(), row.expectedContacts()))
            .max()
            .orElse(0);
    List<PlotArea> plots =
        figure.grid(
            pairs.stream().map(Pair::name).toList(),
            timelines.timeAxis(),
            Axis.counting("Contacts", most),
            pairs.size() > 4 ? 84 : 130);
    Axis time = timelines.timeAxis();
    FigureData data = figure.data("Type", "With", time.label(), "Contacts", "Expected");
    for (int i = 0; i < pairs.size(); i++) {
      Pair pair = pairs.get(i);
      List<PairRow> own = drawn.stream().filter(row -> Pair.of(row).equals(pair)).toList();
      PlotArea plot = plots.get(i);
      double[] expected = spread(own, PairRow::expectedContacts, Double.NaN);
      double[] observed = spread(own, PairRow::contacts, 0);
      plot.line(Palette.NEUTRAL, timelines.times(), expected);
      plot.line(Palette.ALL, timelines.times(), observed);
      data.add(pair.type(), pair.other(), time.shown(timelines.times()), observed, expected);
    }
    return figure;
  }

  /** One value for each frame. A pair that does not touch may have no row. */
  private double[] spread(List<PairRow> own, ToDoubleFunction<PairRow> value, double missing) {
    double[] values = new double[timelines.times().length];
    Arrays.fill(values, missing);
    own.forEach(
        row ->
            values[Arrays.binarySearch(timelines.times(), row.frame())] = value.applyAsDouble(row));
    return values;
  }

  private Figure matrix() {
    List<String> types =
        timelines.largest(MOST_IN_MATRIX).stream()
            .filter(type -> timelines.end(type).cells() > 0)
            .toList();
    Figure figure =
        new Figure(
            "pair-matrix",
            "Contacts between types" + timelines.atEnd(),
            "The number counts the contacts of a row's type with a column's, and the color compares"
                + " it with the expected. Pairs that do not touch are blank."
                + timelines.beyond(MOST_IN_MATRIX),
            Figure.WIDE);
    for (int shade = 0; shade < SHADES.size(); shade++) {
      figure
          .key(SHADE_NAMES.get(shade))
          .child("path")
          .set("d", "M-10-5h20v10h-20z")
          .set("fill", SHADES.get(shade));
    }
    double widest =
        types.stream().mapToDouble(t -> PageText.width(t, Figure.SMALL)).max().orElse(0);
    // Slanted names have no room for a second line, so long ones give way to numbers.
    boolean numbered = widest > LONGEST_NAME;
    List<String> rowNames =
        IntStream.range(0, types.size())
            .mapToObj(i -> types.get(i) + (numbered ? " (" + (i + 1) + ")" : ""))
            .toList();
    double names = Math.min(LONGEST_NAME, widest);
    double left = names + 16;
    double wide = Math.min(56, (Figure.WIDE - left - 16) / types.size());
    double high = 19 + TextBlock.extra(rowNames, names);
    double top = figure.reserve(high * types.size() + (numbered ? 16 : 0.72 * names) + 28) + 6;
    Element drawing = figure.drawing();
    FigureData data = figure.data("Type", "With", "Contacts", "Expected");
    for (int i = 0; i < types.size(); i++) {
      TextBlock.of(rowNames.get(i), names)
          .around(drawing, left - 6, top + high * (i + 0.5) + 4)
          .set("text-anchor", "end");
      String foot =
          coordinate(left + wide * (i + 0.5) + 3)
              + " "
              + coordinate(top + high * types.size() + 10);
      Figure.label(drawing, 0, 0, numbered ? "(" + (i + 1) + ")" : types.get(i))
          .set("text-anchor", "end")
          .set("transform", "translate(" + foot + ") rotate(-45)");
      for (int column = 0; column <= i; column++) {
        new PlotArea.Box(left + wide * column, top + high * i, wide, high)
            .rect(drawing)
            .set("fill", "none")
            .set("stroke", Palette.GRID);
      }
    }
    for (PairRow pair : atEnd) {
      int column = types.indexOf(pair.type());
      int row = types.indexOf(pair.other());
      if (column >= 0 && row >= 0 && pair.contacts() > 0) {
        data.add(pair.type(), pair.other(), pair.contacts(), pair.expectedContacts());
        addTile(
            drawing, new PlotArea.Box(left + wide * column, top + high * row, wide, high), pair);
      }
    }
    return figure;
  }

  private static void addTile(Element drawing, PlotArea.Box box, PairRow pair) {
    double ratio = pair.contacts() / pair.expectedContacts();
    int shade = (int) Arrays.stream(SHADE_LIMITS).filter(limit -> ratio >= limit).count();
    String count = PageText.number(pair.contacts());
    Element tile =
        drawing
            .child("g")
            .tooltip(
                "%s: %s, and %s expected"
                    .formatted(
                        Pair.of(pair).name(), count, PageText.number(pair.expectedContacts())));
    box.rect(tile).set("fill", SHADES.get(shade)).set("stroke", "#FFFFFF");
    tile.child("text")
        .set("x", box.left() + box.width() / 2)
        .set("y", box.top() + box.height() / 2 + 3.5)
        .set("text-anchor", "middle")
        .set("font-size", Math.min(10, (box.width() - 2) / PageText.width(count, 1)))
        .text(count);
  }

  private void addTable(PageSection section) {
    section.heading("The pairs" + timelines.atEnd());
    section.table(
        List.of(
            "Types",
            "Contacts",
            "Expected",
            "Ratio",
            timelines.withUnit(Measure.CONTACT_AREA.label(), Measure.CONTACT_AREA)),
        atEnd.stream()
            .sorted(Comparator.comparingInt(row -> -row.contacts()))
            .limit(MOST_PAIRS)
            .map(
                row ->
                    List.of(
                        Pair.of(row).name(),
                        PageText.number(row.contacts()),
                        PageText.number(row.expectedContacts()),
                        PageText.hundredths(row.contacts() / row.expectedContacts()),
                        PageText.number(row.area())))
            .toList());
    if (atEnd.size() > MOST_PAIRS) {
      section.aside("Shown are the %s pairs with the most contacts.".formatted(MOST_PAIRS));
    }
  }
}
