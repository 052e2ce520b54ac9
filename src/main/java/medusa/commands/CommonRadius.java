package medusa.commands;

import java.util.OptionalDouble;

/** The option {@code --radius} of a command whose particles may have radii of their own too. */
final class CommonRadius {
  static final double SMALLEST = 1e-50;

  private CommonRadius() {}

  /**
   * Empty if none is given. It may be 0.
   *
   * @param otherwise what a user gives for none
   */
  static OptionalDouble parse(Given given, String otherwise) {
    if (!given.has("radius")) {
      return OptionalDouble.empty();
    }
    String text = given.text("radius");
    double radius = Numbers.finite(text).orElse(-1) + 0.0;
    if (radius < 0) {
      throw Option.refusal("radius", "a positive number, such as 7.5, or " + otherwise, text);
    }
    if (radius > 0 && !isModest(radius)) {
      throw Option.refusal("radius", "between 1e-50 and 1e50", text);
    }
    return OptionalDouble.of(radius);
  }

  static boolean isModest(double length) {
    return length >= SMALLEST && length <= PointSets.LARGEST;
  }
}
