package medusa.report;

import static medusa.report.PageText.coordinate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import medusa.report.Axis.Kind;
import medusa.report.Axis.Tick;

/** Two axes, and what is drawn between them. A value that is not finite leaves a gap. */
final class PlotArea {
  /** A rectangle in the coordinates of a figure. */
  record Box(double left, double top, double width, double height) {
    double right() {
      return left + width;
    }

    double bottom() {
      return top + height;
    }

    /** Appends it, and returns the new element. */
    Element rect(Element parent) {
      return parent
          .child("rect")
          .set("x", left)
          .set("y", top)
          .set("width", width)
          .set("height", height);
    }
  }

  private static final int MARKERS_PER_LINE = 6;
  private static final double LEAST_MARKER_SPACING = 30;
  private static final double LONGEST_UPRIGHT_NAME = 240;

  /** How far the last tick's text may reach beyond the plot, and still be within the figure. */
  private static final double OVERHANG = 12;

  private final Axis horizontal;
  private final Axis vertical;
  private final Box box;
  private final Element group;
  private final Element areas;
  private final Element marks;

  /** The margin is the room at the left of the box, for ticks and label. */
  PlotArea(Element parent, Box box, double margin, Axis horizontal, Axis vertical) {
    this.horizontal = horizontal;
    this.vertical = vertical;
    this.box = box;
    group = parent.child("g");
    drawVertical(margin);
    drawHorizontal();
    areas = group.child("g");
    marks = group.child("g");
    if (horizontal.kind() == Kind.TIME) {
      group.set(
          "data-time-axis",
          Json.of(
              List.of(
                  horizontal.from(),
                  horizontal.to(),
                  box.left(),
                  box.right(),
                  box.top(),
                  box.bottom())));
    }
  }

  /** The room that a vertical axis needs for its ticks and label. */
  static double margin(Axis vertical, double height) {
    return labelRoom(vertical, height)
        + verticalTicks(vertical, height).stream()
            .mapToDouble(tick -> PageText.width(tick.text(), Figure.SMALL))
            .max()
            .orElse(0);
  }

  private static TextBlock sideLabel(Axis vertical, double height) {
    return TextBlock.of(vertical.label(), Math.max(height + 20, 70));
  }

  private static double labelRoom(Axis vertical, double height) {
    return vertical.label().isEmpty() ? 10 : 28 + sideLabel(vertical, height).extra();
  }

  /** The least height at which the names of rows do not meet. */
  static double heightOfNames(Axis rows, double margin) {
    double extra = TextBlock.extra(rows.names(), margin - 10);
    return extra == 0 ? 0 : rows.names().size() * (TextBlock.LINE + extra + 4);
  }

  /** The room that a horizontal axis needs for its ticks and label. */
  static double roomBelow(Axis horizontal, double width) {
    return tickRoom(horizontal, width)
        + (horizontal.label().isEmpty() ? 0 : 16 + footLabel(horizontal, width).extra());
  }

  private static TextBlock footLabel(Axis horizontal, double width) {
    return TextBlock.of(horizontal.label(), width + 20);
  }

  private static double nameRoom(Axis horizontal, double width) {
    return width / horizontal.names().size() - 4;
  }

  /** Names stand upright if their words do not fit side by side. */
  private static boolean standUpright(Axis horizontal, double width) {
    return !horizontal.names().stream()
        .allMatch(name -> TextBlock.keepsWords(name, nameRoom(horizontal, width)));
  }

  private static double tickRoom(Axis horizontal, double width) {
    return standUpright(horizontal, width)
        ? 14
            + horizontal.names().stream()
                .mapToDouble(name -> TextBlock.of(name, LONGEST_UPRIGHT_NAME).width())
                .max()
                .orElseThrow()
        : 22 + TextBlock.extra(horizontal.names(), nameRoom(horizontal, width));
  }

  /** Turns a text that was drawn at the origin so that it reads upward, and puts it in place. */
  static Element upright(Element text, double x, double y) {
    return text.set(
        "transform", "translate(" + coordinate(x) + " " + coordinate(y) + ") rotate(-90)");
  }

  private static List<Tick> verticalTicks(Axis vertical, double height) {
    int pieces = Math.max(2, (int) (height / 24));
    List<Tick> ticks = vertical.ticks(pieces);
    // A single tick tells no scale.
    return ticks.size() > 1 ? ticks : vertical.ticks(2 * pieces);
  }

  private void drawVertical(double margin) {
    StringBuilder grid = new StringBuilder();
    for (Tick tick : verticalTicks(vertical, box.height())) {
      double y = y(tick.value());
      grid.append(
          "M" + coordinate(box.left()) + " " + coordinate(y) + "h" + coordinate(box.width()));
      double room = vertical.kind() == Kind.CATEGORIES ? margin - 10 : Double.POSITIVE_INFINITY;
      TextBlock.of(tick.text(), room)
          .around(group, box.left() - 6, y + 3.8)
          .set("text-anchor", "end");
    }
    if (vertical.kind() != Kind.CATEGORIES && !grid.isEmpty()) {
      group.child("path").set("d", grid.toString()).set("stroke", Palette.GRID);
    }
    if (!vertical.label().isEmpty()) {
      Element label = sideLabel(vertical, box.height()).from(group, 0, 0);
      upright(label, box.left() - margin + 14, y(0.5, box))
          .set("text-anchor", "middle")
          .set("class", "measure");
    }
  }

  private void drawHorizontal() {
    double widest =
        horizontal.ticks(8).stream()
            .mapToDouble(tick -> PageText.width(tick.text(), Figure.SMALL))
            .max()
            .orElse(0);
    List<Tick> ticks = horizontal.ticks((int) Math.min(10, box.width() / (widest + 20)));
    double room = horizontal.kind() == Kind.CATEGORIES ? nameRoom(horizontal, box.width()) : 200;
    boolean upright = standUpright(horizontal, box.width());
    StringBuilder frame = new StringBuilder("M" + coordinate(box.left()));
    frame.append(" " + coordinate(box.top()) + "V" + coordinate(box.bottom()));
    frame.append("H" + coordinate(box.right()));
    for (Tick tick : ticks) {
      double x = x(tick.value());
      frame.append("M" + coordinate(x) + " " + coordinate(box.bottom()) + "v4");
      if (upright) {
        Element name = TextBlock.of(tick.text(), LONGEST_UPRIGHT_NAME).around(group, 0, 3.8);
        upright(name, x, box.bottom() + 8).set("text-anchor", "end");
      } else {
        TextBlock text = TextBlock.of(tick.text(), room);
        double furthest = box.right() + OVERHANG - text.width() / 2;
        text.from(group, Math.min(x, furthest), box.bottom() + 16).set("text-anchor", "middle");
      }
    }
    group.child("path").set("d", frame.toString()).set("fill", "none").set("stroke", Palette.MUTED);
    if (!horizontal.label().isEmpty()) {
      double middle = box.left() + box.width() / 2;
      Element label =
          footLabel(horizontal, box.width())
              .from(group, middle, box.bottom() + tickRoom(horizontal, box.width()) + 10)
              .set("text-anchor", "middle");
      if (vertical.kind() == Kind.CATEGORIES && horizontal.kind() != Kind.TIME) {
        label.set("class", "measure");
      }
    }
  }

  Box box() {
    return box;
  }

  /** The figure's coordinate of a value. */
  double x(double value) {
    return box.left() + box.width() * horizontal.share(value);
  }

  /** The figure's coordinate of a value. */
  double y(double value) {
    return y(vertical.share(value), box);
  }

  private static double y(double share, Box box) {
    return box.bottom() - box.height() * share;
  }

  /** Takes whatever else is to be drawn, above the bands. */
  Element marks() {
    return marks;
  }

  /** A line through the points, with a few markers, and one on each point that stands alone. */
  Element line(SeriesStyle style, double[] xs, double[] ys) {
    Element series = marks.child("g");
    StringBuilder path = new StringBuilder();
    List<int[]> runs = runs(xs.length, i -> shows(xs[i], ys[i]));
    for (int[] run : runs) {
      trace(path, 'M', xs, ys, extremes(run, xs, ys));
    }
    if (!runs.isEmpty()) {
      style.line(series, path.toString());
    }
    // Markers of different series are staggered by the golden ratio, so that lines that
    // coincide still show both.
    double spacing = Math.max(LEAST_MARKER_SPACING, box.width() / MARKERS_PER_LINE);
    double next = box.left() + spacing * (style.marker().ordinal() * 0.382 % 1);
    double last = Double.NEGATIVE_INFINITY;
    for (int[] run : runs) {
      for (int i = run[0]; i < run[1]; i++) {
        boolean alone = run[1] - run[0] == 1 && x(xs[i]) >= last + 3;
        if (alone || xs.length <= MARKERS_PER_LINE || x(xs[i]) >= next) {
          style.mark(series, x(xs[i]), y(ys[i]));
          last = x(xs[i]);
          next = last + spacing;
        }
      }
    }
    return series;
  }

  /** A pale area between two lines. At a point that stands alone, it is a narrow box. */
  Element band(SeriesStyle style, double[] xs, double[] lows, double[] highs) {
    StringBuilder path = new StringBuilder();
    for (int[] run : runs(xs.length, i -> shows(xs[i], lows[i]) && shows(xs[i], highs[i]))) {
      int first = run[0];
      if (run[1] - first == 1) {
        double half = xs.length == 1 ? 8 : 1;
        path.append("M" + coordinate(x(xs[first]) - half) + " " + coordinate(y(lows[first])));
        path.append("V" + coordinate(y(highs[first])) + "h" + coordinate(2 * half));
        path.append("V" + coordinate(y(lows[first])));
      } else {
        int[] back = extremes(run, xs, lows);
        trace(path, 'M', xs, highs, extremes(run, xs, highs));
        trace(
            path,
            'L',
            xs,
            lows,
            IntStream.range(0, back.length).map(i -> back[back.length - 1 - i]).toArray());
      }
      path.append('z');
    }
    return style.area(areas, path.toString());
  }

  Element point(SeriesStyle style, double x, double y) {
    return style.mark(marks, x(x), y(y));
  }

  /** A thin dark line from one point to another, such as a whisker or a level. */
  Element segment(double x1, double y1, double x2, double y2) {
    return marks
        .child("line")
        .set("x1", x(x1))
        .set("y1", y(y1))
        .set("x2", x(x2))
        .set("y2", y(y2))
        .set("stroke", Palette.INK);
  }

  /** A dotted line across the plot, at a value to compare with. */
  Element level(double y) {
    return dotted(segment(horizontal.from(), y, horizontal.to(), y));
  }

  static Element dotted(Element line) {
    return line.set("stroke", Palette.MUTED).set("stroke-dasharray", "1 3");
  }

  /** A pale bar along a row. It shows even if both ends are one. */
  Element range(SeriesStyle style, double from, double to, int row) {
    String corner = coordinate(x(from) - 1) + " " + coordinate(y(row) - 5);
    return style.area(
        areas, "M" + corner + "H" + coordinate(x(to) + 1) + "v10H" + coordinate(x(from) - 1) + "z");
  }

  /** A solid bar along a row. */
  Element bar(SeriesStyle style, double from, double to, int row) {
    return new Box(x(from), y(row) - 2.5, Math.max(0.5, x(to) - x(from)), 5)
        .rect(marks)
        .set("fill", style.ink())
        .set("stroke", "#FFFFFF")
        .set("stroke-opacity", "0")
        .set("stroke-width", 3);
  }

  /** A few words in the middle, in place of data. */
  void note(String text) {
    Figure.label(marks, box.left() + box.width() / 2, y(0.5, box) + 4, text)
        .set("text-anchor", "middle")
        .set("fill", Palette.MUTED);
  }

  private boolean shows(double x, double y) {
    return Double.isFinite(x(x)) && Double.isFinite(y(y));
  }

  /** The start and the exclusive end of each stretch of points that show. */
  private static List<int[]> runs(int count, IntPredicate shows) {
    List<int[]> runs = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= count; end++) {
      if (end == count || !shows.test(end)) {
        if (end > start) {
          runs.add(new int[] {start, end});
        }
        start = end + 1;
      }
    }
    return runs;
  }

  /** Of the points that share a unit of the figure's width, only the lowest and highest show. */
  private int[] extremes(int[] run, double[] xs, double[] ys) {
    IntStream.Builder kept = IntStream.builder().add(run[0]);
    int i = run[0];
    while (i < run[1]) {
      int low = i;
      int high = i;
      for (int column = (int) x(xs[i]); i < run[1] && (int) x(xs[i]) == column; i++) {
        low = ys[i] < ys[low] ? i : low;
        high = ys[i] > ys[high] ? i : high;
      }
      kept.add(Math.min(low, high)).add(Math.max(low, high));
    }
    return kept.add(run[1] - 1).build().distinct().toArray();
  }

  private void trace(StringBuilder path, char start, double[] xs, double[] ys, int[] points) {
    for (int i : points) {
      path.append(i == points[0] ? start : ' ');
      path.append(coordinate(x(xs[i]))).append(' ').append(coordinate(y(ys[i])));
    }
  }
}
