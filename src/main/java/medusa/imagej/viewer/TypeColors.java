package medusa.imagej.viewer;

import java.awt.Color;
import java.util.List;
import medusa.tracks.TypeHues;
import medusa.work.Internal;

/** The colors of a movie's types in all of its windows, which are those of its report. */
@Internal
public final class TypeColors {
  /** For what joins different types. */
  public static final Color MIXED = new Color(0x999999);

  /** For the members of a lit feature. */
  public static final Color MEMBER = Color.WHITE;

  /** For the cells that a lit feature encloses. */
  public static final Color INNER = new Color(0xFF30C8);

  private final TypeHues hues;

  /** Takes the types without the empty one, in any order. */
  public TypeColors(List<String> types) {
    hues = new TypeHues(types);
  }

  /**
   * A type's color. The empty type has one too, and any other name, such as {@code all}, is gray.
   * With more types than hues, the hues repeat, first paler and then darker.
   */
  public Color of(String type) {
    Color hue = new Color(hues.rgb(type));
    return switch (Math.max(0, hues.number(type)) / TypeHues.RGB.size() % 3) {
      case 0 -> hue;
      case 1 -> blend(hue, Color.WHITE, 0.6);
      default -> blend(hue, Color.BLACK, 0.4);
    };
  }

  static Color blend(Color from, Color to, double share) {
    return new Color(
        (int) (from.getRed() + share * (to.getRed() - from.getRed())),
        (int) (from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) (from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }
}
