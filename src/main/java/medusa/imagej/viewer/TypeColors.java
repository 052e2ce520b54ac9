package medusa.imagej.viewer;

import java.awt.Color;
import java.util.List;
import medusa.tracks.ColorVision;
import medusa.tracks.SavedColors;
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

  private static volatile List<String> lastTypes = List.of();

  private final List<String> types;
  private volatile int choices = SavedColors.choices();
  private volatile TypeHues hues;

  /** Takes all types of a movie without the empty one, in any order. */
  public TypeColors(List<String> types) {
    this(types, new TypeHues(types));
    lastTypes = this.types;
  }

  private TypeColors(List<String> types, TypeHues hues) {
    this.types = List.copyOf(types);
    this.hues = hues;
  }

  /** The same colors for a preview, whose types may be wrong and so are not remembered. */
  public static TypeColors tried(List<String> types) {
    return new TypeColors(types, new TypeHues(types, false));
  }

  /**
   * A type's color, also if the user has just set it. The empty type has one too, and any other
   * name, such as {@code all}, is gray.
   */
  public Color of(String type) {
    int latest = SavedColors.choices();
    if (choices != latest) {
      hues = new TypeHues(types, false);
      choices = latest;
    }
    return new Color(hues.rgb(type));
  }

  /** Those of the movie that was last shown. */
  static List<String> lastTypes() {
    return lastTypes;
  }

  static Color blend(Color from, Color to, double share) {
    return new Color(ColorVision.blend(from.getRGB(), to.getRGB(), share));
  }
}
