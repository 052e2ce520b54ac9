package medusa.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A text in a figure, broken into as many lines as its room needs. Nothing of it is left out. */
record TextBlock(List<String> lines) {
  static final double LINE = Figure.SMALL + 2;

  /** Where a line may end: after a space or, in a word that is too wide, ever more freely. */
  private static final List<Pattern> BREAKS =
      Stream.of("(?<= )(?! )", "(?<=[_/-])", "\\b{g}").map(Pattern::compile).toList();

  static TextBlock of(String text, double room) {
    if (fits(text, room)) {
      return new TextBlock(List.of(text));
    }
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String piece : pieces(text, room, 0).toList()) {
      if (!line.isEmpty() && !fits(line + piece, room)) {
        lines.add(line);
        line = "";
      }
      line += piece;
    }
    lines.add(line);
    return new TextBlock(lines);
  }

  private static Stream<String> pieces(String text, double room, int level) {
    return level == BREAKS.size() || fits(text, room)
        ? Stream.of(text)
        : BREAKS.get(level).splitAsStream(text).flatMap(part -> pieces(part, room, level + 1));
  }

  /** Whether no word would have to be broken. */
  static boolean keepsWords(String text, double room) {
    return BREAKS.get(0).splitAsStream(text).allMatch(word -> fits(word, room));
  }

  private static boolean fits(String text, double room) {
    return PageText.width(text.stripTrailing(), Figure.SMALL) <= room + 1e-6;
  }

  /** What the tallest of some texts needs beyond one line. */
  static double extra(List<String> texts, double room) {
    return texts.stream().mapToDouble(text -> of(text, room).extra()).max().orElse(0);
  }

  /** The height beyond that of one line. */
  double extra() {
    return LINE * (lines.size() - 1);
  }

  double width() {
    return lines.stream().mapToDouble(line -> PageText.width(line, Figure.SMALL)).max().orElse(0);
  }

  /** Appends it with the first line on y, and returns the new element. */
  Element from(Element parent, double x, double y) {
    Element text = parent.child("text").set("x", x).set("y", y);
    if (lines.size() == 1) {
      return text.text(lines.get(0));
    }
    for (int i = 0; i < lines.size(); i++) {
      text.child("tspan").set("x", x).set("y", y + i * LINE).text(lines.get(i));
    }
    return text;
  }

  /** The same, with as many lines above y as below. */
  Element around(Element parent, double x, double y) {
    return from(parent, x, y - extra() / 2);
  }
}
