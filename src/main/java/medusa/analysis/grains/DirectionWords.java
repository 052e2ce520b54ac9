package medusa.analysis.grains;

import java.util.Comparator;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.space.Vector3;

/** Directions as sentences give them. */
final class DirectionWords {
  /** A direction that is this near to an axis goes by its name. */
  private static final double ALONG = Math.cos(Math.toRadians(3));

  private DirectionWords() {}

  static int mainAxis(Vector3 vector) {
    return Stream.of(0, 1, 2)
        .max(Comparator.comparingDouble(axis -> Math.abs(vector.along(axis))))
        .orElseThrow();
  }

  static boolean isAxis(Vector3 vector) {
    return Math.abs(vector.unit().along(mainAxis(vector))) > ALONG;
  }

  static String name(int axis) {
    return "xyz".substring(axis, axis + 1);
  }

  /** As in "z" and "(0.50, 0.00, 0.87)". The sign tells nothing. */
  static String of(Vector3 vector, int flatAxis) {
    int main = mainAxis(vector);
    Vector3 unit = vector.unit().times(Math.signum(vector.along(main)));
    return isAxis(vector)
        ? name(main)
        : listed(
            flatAxis,
            axis -> String.format(Locale.ROOT, "%.2f", Math.round(100 * unit.along(axis)) / 100.0));
  }

  /** A text for each axis but the flat one, between parentheses. */
  static String listed(int flatAxis, IntFunction<String> text) {
    return IntStream.range(0, 3)
        .filter(axis -> axis != flatAxis)
        .mapToObj(text)
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
