package medusa.io.particles;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import medusa.io.text.TextLines.Line;

/** Frames of a count, a comment and the rows. In extended XYZ the comment describes them. */
final class XyzFile implements FrameFormat {
  private static final List<String> AXES = List.of("x", "y", "z");

  private final ParticleLines lines;
  private boolean extended;

  /**
   * The columns of plain XYZ. They are guessed once, since a later frame's first row might suggest
   * others.
   */
  private List<String> plainColumns;

  XyzFile(ParticleLines lines) {
    this.lines = lines;
  }

  /**
   * Whether the text begins as XYZ does. A table may also begin with a lone number, but then has a
   * header below it.
   */
  static boolean begins(String opening) {
    List<String> first = opening.lines().toList();
    if (first.isEmpty() || !first.get(0).strip().matches("\\+?\\d+")) {
      return false;
    }
    String comment = first.size() > 1 ? first.get(1) : "";
    if (XyzComment.isExtended(comment)) {
      return true;
    }
    List<String> row =
        first.stream()
            .skip(2)
            .filter(line -> !line.isBlank())
            .map(XyzFile::words)
            .findFirst()
            .orElse(List.of());
    if (row.size() < 3) {
      boolean cut = first.size() <= 3 && !comment.matches("(?i)(.*\\W)?(y|\\d+\\W+\\d+)(\\W.*)?");
      boolean emptyFrame = first.get(0).strip().equals("0") && row.size() == 1;
      return cut || emptyFrame && numbers(row) == 1;
    }
    return numbers(row) > 1
        && row.stream().limit(3).noneMatch(word -> word.matches(".*[,;|]"))
        && !isHeader(comment, row);
  }

  private static boolean isHeader(String comment, List<String> row) {
    List<String> names = words(comment.toLowerCase(Locale.ROOT).replaceFirst("^\\s*#", ""));
    if (names.size() != row.size()) {
      return false;
    }
    boolean usual = numbers(row.subList(0, 1)) == 0 && names.indexOf("x") == 1;
    return names.containsAll(AXES.subList(0, 2)) && !usual;
  }

  private static List<String> words(String line) {
    return Stream.of(line.split("\\h+")).filter(word -> !word.isEmpty()).toList();
  }

  private static long numbers(List<String> words) {
    return words.stream().filter(word -> !Double.isNaN(ParticleLines.parse(word))).count();
  }

  @Override
  public boolean isAtHeader() {
    return lines.fields().size() == 1 && lines.fields().wholeNumber(0) >= 0 && lines.peek() != null;
  }

  @Override
  public Header header() {
    if (lines.fields().size() == 1) {
      lines.checkWholeInHeader();
    }
    int count =
        lines.count("If the frame before has more rows than its first line says, correct that");
    XyzComment comment = new XyzComment(lines.freeText(), lines);
    List<String> named = comment.columns();
    extended |= named != null || comment.box() != null;
    if (named != null) {
      return new Header(count, named, true, comment.box(), null);
    }
    if (plainColumns == null && count > 0) {
      plainColumns = plainColumns(lines.peek(), count);
    }
    return new Header(count, count == 0 ? AXES : plainColumns, false, comment.box(), null);
  }

  /** The species may be a number, be left out, or follow the coordinates. */
  private static List<String> plainColumns(Line first, int count) {
    List<String> row = first == null ? List.of() : words(first.text().replaceFirst("#.*", ""));
    if (first == null || !first.ended() && (count > 1 || row.size() < 4)) {
      return List.of("species", "x", "y", "z");
    }
    boolean typed = numbers(row.subList(0, 1)) == 0 || row.size() > 3 && row.get(0).matches("\\d+");
    List<String> columns = new ArrayList<>(typed ? List.of("species") : List.of());
    columns.addAll(AXES.subList(0, row.size() - columns.size() > 2 ? 3 : 2));
    if (!typed && row.size() == 4) {
      columns.add(numbers(row) == 4 ? "radius" : "species");
    }
    while (columns.size() < row.size()) {
      columns.add(String.valueOf(columns.size() + 1));
    }
    return columns;
  }

  @Override
  public String title() {
    return extended ? "an extended XYZ file" : "an XYZ file";
  }

  @Override
  public String unit() {
    return "";
  }
}
