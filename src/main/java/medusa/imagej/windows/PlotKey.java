package medusa.imagej.windows;

import ij.gui.Plot;
import java.awt.Canvas;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A plot's legend, with whole names. Its first line lies above the frame, and the others inside,
 * where the plot leaves {@link #height} free.
 */
final class PlotKey {
  private static final int LINE = 14;
  private static final String SQUARE = "■";
  private static final String GAP = "    ";

  record Entry(String name, Color color) {}

  /** A name, or a further line of one, which has no color. */
  record Piece(String text, Color color, int x, int line) {}

  private final FontMetrics metrics = new Canvas().getFontMetrics(PlotParts.FONT);
  private final Dimension frame;
  private final int indent = metrics.stringWidth(SQUARE + " ");
  private final List<Piece> pieces = new ArrayList<>();
  private int at;
  private int line;

  /** It takes up to half of a plot of this size. */
  PlotKey(List<Entry> entries, Dimension size) {
    frame = PlotParts.frame(size);
    entries.forEach(this::place);
    int lastLine = Math.max(1, frame.height / 2 / LINE);
    if (line > lastLine) {
      int first = pieces.size() - 1;
      while (first > 0 && (pieces.get(first).line >= lastLine || pieces.get(first).color == null)) {
        first--;
      }
      pieces.subList(first, pieces.size()).clear();
      long left = entries.size() - pieces.stream().filter(piece -> piece.color != null).count();
      line = pieces.isEmpty() ? 0 : pieces.get(pieces.size() - 1).line + 1;
      pieces.add(new Piece("and " + left + " more: enlarge this window", null, 0, line));
    }
  }

  static List<Entry> entries(List<String> types, Function<String, Color> colors) {
    List<Entry> entries = new ArrayList<>();
    types.forEach(type -> entries.add(new Entry(DisplayNames.wholeType(type), colors.apply(type))));
    return entries;
  }

  private void place(Entry entry) {
    int room = frame.width - indent - metrics.stringWidth(GAP);
    if (at > 0 && at + metrics.stringWidth(entry.name) > room) {
      line++;
      at = 0;
    }
    String rest = entry.name;
    Color color = entry.color;
    while (metrics.stringWidth(rest) > room) {
      int end = lineEnd(rest, room);
      pieces.add(new Piece(rest.substring(0, end), color, 0, line++));
      rest = rest.substring(end);
      color = null;
    }
    pieces.add(new Piece(rest, color, at, line));
    at += indent + metrics.stringWidth(rest + GAP);
  }

  /** After the last space that fits, or else the last letter. */
  private int lineEnd(String text, int room) {
    int end = text.offsetByCodePoints(0, 1);
    while (metrics.stringWidth(text.substring(0, text.offsetByCodePoints(end, 1))) <= room) {
      end = text.offsetByCodePoints(end, 1);
    }
    int space = text.lastIndexOf(' ', end - 1);
    return space > 0 ? space + 1 : end;
  }

  List<Piece> pieces() {
    return pieces;
  }

  /** The pixels that it covers at the top of the frame. */
  int height() {
    return line == 0 ? 0 : line * LINE + LINE / 2;
  }

  /** The upper limit at which values up to {@code high} stay below it. */
  double above(double low, double high) {
    return low + (high - low) * frame.height / (frame.height - height());
  }

  void addTo(Plot plot) {
    for (Piece piece : pieces) {
      double y = piece.line == 0 ? -1 : piece.line * LINE + 4;
      double x = piece.x + (piece.line == 0 ? 0 : LINE / 2);
      if (piece.color != null) {
        plot.setColor(piece.color);
        plot.addLabel(x / frame.width, y / frame.height, SQUARE);
      }
      plot.setColor(Color.BLACK);
      plot.addLabel((x + indent) / frame.width, y / frame.height, piece.text);
    }
  }
}
