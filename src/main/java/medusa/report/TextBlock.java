package medusa.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A text in a figure, broken into as many lines as its room needs. Nothing of it is left out. */
record TextBlock(List<String> lines) {
  static final double LINE = Figure.SMALL + 2;

  /** A line may end after one of these. A word that is too wide for a line breaks anywhere. */
  private static final Pattern BREAK = Pattern.compile("(?<=[ _/])(?! )");

  static TextBlock of(String text, double room) {
    if (fits(text, room)) {
      return new TextBlock(List.of(text));
    }
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : BREAK.split(text)) {
      for (String piece :
          fits(word, room)
              ? List.of(word)
              : word.codePoints().mapToObj(Character::toString).toList()) {
        if (!line.isEmpty() && !fits(line + piece, room)) {
          lines.add(line);
          line = "";
        }
        line += piece;
      }
    }
    lines.add(line);
    return new TextBlock(lines);
  }

  /** Whether no word would have to be broken. */
  static boolean keepsWords(String text, double room) {
    return Stream.of(BREAK.split(text)).allMatch(word -> fits(word, room));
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
