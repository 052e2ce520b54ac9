package medusa.report;

import static medusa.report.PageText.coordinate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import medusa.report.PlotArea.Box;

/**
 * One drawing in SVG, the same in a page and in a file of its own. It grows downward.
 *
 * <pre>{@code
 * Figure figure = new Figure("cells", "Cells", "Each line counts a type's cells.", Figure.NARROW);
 * figure.key(Key.LINE, look, type);
 * figure.plot(Axis.time(0, 40), Axis.counting("Cells", 80), 180).line(look, times, counts);
 * section.figure(figure);
 * }</pre>
 */
final class Figure {
  /** Fits a phone, and two stand side by side on paper. */
  static final int NARROW = 380;

  /** Spans the page. A phone scrolls it sideways. */
  static final int WIDE = 780;

  /** A grid of more plots has smaller ones. */
  static final int MOST_LARGE_PLOTS = 12;

  /** The size of labels. */
  static final double SMALL = 11;

  private static final double LINE_HEIGHT = 16;
  private static final double RIGHT_MARGIN = 16;

  /** How much wider bold text is. */
  private static final double BOLD = 1.08;

  /** What an entry of the legend shows. */
  enum Key {
    LINE,
    MARKER,
    BAND,
    SOLID
  }

  private final String name;
  private final String title;
  private final String caption;
  private final int width;
  private final Element drawing = new Element("g");
  private double height = 4;
  // Where the next entry of the legend goes, or 0 at the start of a line.
  private double legendX;

  // Null until the figure has named its columns.
  private FigureData data;

  /**
   * @param name of the file, without folder and ending; never a user's text
   * @param title a few words without a period
   * @param caption how to read the figure
   */
  Figure(String name, String title, String caption, int width) {
    this.name = name;
    this.title = title;
    this.caption = caption;
    this.width = width;
  }

  String name() {
    return name;
  }

  String title() {
    return title;
  }

  String caption() {
    return caption;
  }

  int width() {
    return width;
  }

  /** Begins the table of what is drawn, which the page offers to save. */
  FigureData data(String... columns) {
    data = new FigureData(columns);
    return data;
  }

  FigureData data() {
    return Objects.requireNonNull(data, name + " has no data");
  }

  /** Takes whatever is drawn outside of plots, in room that {@link #reserve} gave. */
  Element drawing() {
    return drawing;
  }

  /** Adds room at the bottom, and returns where it starts. */
  double reserve(double room) {
    legendX = 0;
    height += room;
    return height - room;
  }

  /** Adds an entry to the legend, which flows in lines. */
  void key(Key key, SeriesStyle style, String text) {
    Element symbol = key(text);
    switch (key) {
      case LINE -> style.line(symbol, "M-10 0h20");
      case BAND -> style.area(symbol, "M-10-5h20v10h-20z");
      case SOLID -> style.area(symbol, "M-10-4h20v8h-20z").set("fill-opacity", "1");
      case MARKER -> {}
    }
    if (key == Key.LINE || key == Key.MARKER) {
      style.mark(symbol, 0, 0);
    }
  }

  /** Adds one entry for bands of several colors. */
  void bandsKey(List<SeriesStyle> styles, String text) {
    Element symbol = key(text);
    double each = 20.0 / styles.size();
    for (int i = 0; i < styles.size(); i++) {
      String side = coordinate(each);
      styles
          .get(i)
          .area(symbol, "M" + coordinate(i * each - 10) + "-5h" + side + "v10h-" + side + "z");
    }
  }

  /** Adds an entry, and returns the group for its symbol, 20 by 10 around the origin. */
  Element key(String text) {
    TextBlock block = TextBlock.of(text, width - 50);
    if (legendX == 0 || legendX + 26 + block.width() > width - 4 || block.extra() > 0) {
      reserve(LINE_HEIGHT);
      legendX = 8;
    }
    double y = height - LINE_HEIGHT / 2;
    block.from(drawing, legendX + 25, y + 3.8);
    String center = coordinate(legendX + 10) + " " + coordinate(y);
    legendX += 39 + block.width();
    if (block.extra() > 0) {
      reserve(block.extra());
    }
    return drawing.child("g").set("transform", "translate(" + center + ")");
  }

  /** Adds a bold line above the plot that follows. */
  void heading(String text) {
    TextBlock block = TextBlock.of(text, (width - 16) / BOLD);
    double top = reserve(LINE_HEIGHT + 2 + block.extra());
    block.from(drawing, 8, top + LINE_HEIGHT).set("font-weight", "bold");
  }

  /** Adds a plot of the full width. The height is that between the axes, or more for long names. */
  PlotArea plot(Axis horizontal, Axis vertical, double plotHeight) {
    double margin = Math.max(52, Math.min(PlotArea.margin(vertical, plotHeight), 0.5 * width));
    double high = Math.max(plotHeight, PlotArea.heightOfNames(vertical, margin));
    return plot(horizontal, vertical, high, margin);
  }

  /** With a given left margin, so that stacked plots line up. */
  PlotArea plot(Axis horizontal, Axis vertical, double plotHeight, double margin) {
    double wide = width - margin - RIGHT_MARGIN;
    double top = reserve(10 + plotHeight + PlotArea.roomBelow(horizontal, wide)) + 10;
    return new PlotArea(
        drawing, new Box(margin, top, wide, plotHeight), margin, horizontal, vertical);
  }

  /**
   * With three or four to a row, whichever leaves fewer places empty, or five if there are many.
   */
  List<PlotArea> grid(List<String> names, Axis horizontal, Axis vertical, double high) {
    int count = names.size();
    int columns = count <= 4 ? Math.max(2, count) : (count + 2) / 3 == (count + 3) / 4 ? 3 : 4;
    return grid(names, count > MOST_LARGE_PLOTS ? 5 : columns, horizontal, vertical, high);
  }

  /** Adds small plots with the same axes, in rows, each under its name. */
  List<PlotArea> grid(
      List<String> names, int columns, Axis horizontal, Axis vertical, double high) {
    Axis bare = vertical.labeled("");
    double margin = PlotArea.margin(bare, high);
    int rows = (names.size() + columns - 1) / columns;
    TextBlock side = TextBlock.of(vertical.label(), rows * (high + 44));
    double left = 20 + side.extra();
    double step = (width - left - 4) / columns;
    double room = (step - margin - 4) / BOLD;
    double start = height;
    List<PlotArea> plots = new ArrayList<>();
    double top = 0;
    for (int i = 0; i < names.size(); i++) {
      if (i % columns == 0) {
        double extra = TextBlock.extra(names.subList(i, Math.min(names.size(), i + columns)), room);
        top = reserve(high + 44 + extra) + 24 + extra;
      }
      Box box = new Box(left + i % columns * step + margin, top, step - margin - 8, high);
      TextBlock heading = TextBlock.of(names.get(i), room);
      heading.from(drawing, box.left(), top - 8 - heading.extra()).set("font-weight", "bold");
      plots.add(new PlotArea(drawing, box, margin, horizontal.labeled(""), bare));
    }
    PlotArea.upright(side.from(drawing, 0, 0), 13, (start + height) / 2)
        .set("text-anchor", "middle")
        .set("class", "measure");
    label(drawing, width / 2.0, reserve(18) + 12, horizontal.label()).set("text-anchor", "middle");
    return plots;
  }

  /** Appends a text on one line. One that holds a name of the user's needs a {@link TextBlock}. */
  static Element label(Element parent, double x, double y, String text) {
    return parent.child("text").set("x", x).set("y", y).text(text);
  }

  Element svg() {
    Element svg =
        new Element("svg")
            .set("xmlns", "http://www.w3.org/2000/svg")
            .set("width", width)
            .set("height", height)
            .set("viewBox", "0 0 " + width + " " + coordinate(height))
            .set("font-family", "Helvetica, Arial, sans-serif")
            .set("font-size", SMALL)
            .set("fill", Palette.INK)
            .set("role", "group")
            .set("aria-label", title);
    svg.child("desc").text(title + ". " + caption);
    svg.child("rect").set("width", width).set("height", height).set("fill", "#FFFFFF");
    return svg.add(drawing);
  }
}
