package medusa.imagej.windows;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import medusa.analysis.sorting.SortingResult;
import medusa.spacetime.ComplexReplay;
import medusa.voronoi.Balls;
import medusa.work.Words;

/** What the windows call types, times and the three kinds of bars. */
final class DisplayNames {
  private static final int LONGEST_TYPE = 28;

  private DisplayNames() {}

  /** A type's name, on one line. */
  static String wholeType(String type) {
    if (type.equals(SortingResult.ALL)) {
      return "all cells";
    }
    return type.isEmpty() ? "no type" : type.replaceAll("\\s+", " ");
  }

  /** Short enough for a list. It keeps both ends, since long names often differ at the last. */
  static String type(String type) {
    String line = wholeType(type);
    return line.codePointCount(0, line.length()) <= LONGEST_TYPE
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_TYPE / 2))
            + "…"
            + line.substring(line.offsetByCodePoints(line.length(), 1 - LONGEST_TYPE / 2));
  }

  static String time(double time) {
    return Words.exact(BigDecimal.valueOf(time).setScale(2, RoundingMode.HALF_UP).doubleValue());
  }

  static int dimension(ComplexReplay replay) {
    return replay.flatAxis() == Balls.IN_SPACE ? 3 : 2;
  }

  /**
   * The name of one feature of each dimension, as in "Cluster". A filling exists only in a box that
   * is periodic in all directions.
   */
  static List<String> kind(ComplexReplay replay) {
    List<String> kinds =
        dimension(replay) == 3
            ? List.of("Cluster", "Tunnel", "Cavity", "Filling")
            : List.of("Cluster", "Hole", "Filling");
    return replay.lattice().rank() == dimension(replay)
        ? kinds
        : kinds.subList(0, dimension(replay));
  }

  /** The plurals of {@link #kind}. */
  static List<String> kinds(ComplexReplay replay) {
    return kind(replay).stream().map(kind -> kind.replaceFirst("y$", "ie") + "s").toList();
  }
}
