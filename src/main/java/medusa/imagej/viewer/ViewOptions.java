package medusa.imagej.viewer;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import medusa.spacetime.solid.CutAway;
import medusa.spacetime.solid.Slab;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * How the 3D Viewer starts. What is null is chosen to suit the movie.
 *
 * @param steps how many steps the play button takes from a frame to the next
 * @param medusa whether to show the solid in space and time
 * @param slabOrNull the part of a 3D movie whose medusa is shown
 */
@Internal
public record ViewOptions(
    Set<Layer> layersOrNull, CutAway cutOrNull, int steps, boolean medusa, Slab slabOrNull) {
  public static final ViewOptions DEFAULT = new ViewOptions(null, null, 1, false, null);

  static final int MOST_STEPS = 20;

  /**
   * Reads a macro's options of these names. Null, the empty text and {@code auto} select the
   * default.
   *
   * @param layers as in {@code centers,tracks,complex,cells,image}, or {@code none}
   * @param cutaway an axis and a percentage, as in {@code z,50}; only the axis; or {@code none}
   * @param slab an axis and two coordinates on it, as in {@code z,20,30}
   * @throws BadInputException with the option's name and an example
   */
  public static ViewOptions parse(
      String layers, String cutaway, int steps, boolean medusa, String slab) {
    if (steps < 1 || steps > MOST_STEPS) {
      throw refusal("steps", "" + steps, "a whole number from 1 to " + MOST_STEPS);
    }
    return new ViewOptions(
        isAuto(layers) ? null : layers(layers),
        isAuto(cutaway) ? null : cut(cutaway),
        steps,
        medusa,
        parseSlab(slab));
  }

  /** Particles start as solid balls, seen along their shear band. */
  ViewOptions suiting(Focus.State state) {
    return state.colorsOrNull() == null
        ? this
        : new ViewOptions(
            layersOrNull == null ? EnumSet.of(Layer.CELLS) : layersOrNull,
            cutOrNull == null ? new CutAway(state.colorsOrNull().field().viewAxis(), 0) : cutOrNull,
            steps,
            medusa,
            slabOrNull);
  }

  private static boolean isAuto(String text) {
    return text == null || text.isBlank() || words(text).equals(List.of("auto"));
  }

  private static List<String> words(String text) {
    return List.of(text.strip().toLowerCase(Locale.ROOT).split("\\s*,\\s*|\\s+", -1));
  }

  private static Set<Layer> layers(String text) {
    Set<Layer> layers = EnumSet.noneOf(Layer.class);
    List<String> known = Arrays.stream(Layer.values()).map(Layer::word).toList();
    if (!words(text).equals(List.of("none"))) {
      for (String word : words(text)) {
        if (!known.contains(word)) {
          throw refusal("layers", text, "some of " + String.join(",", known) + ", or none");
        }
        layers.add(Layer.values()[known.indexOf(word)]);
      }
    }
    return layers;
  }

  private static CutAway cut(String text) {
    List<String> words = words(text);
    if (words.equals(List.of("none"))) {
      return CutAway.NONE;
    }
    double percent = words.size() == 2 ? number(words.get(1)) : 50;
    if (words.size() > 2
        || !Slab.AXES.contains(words.get(0))
        || !(percent >= 0 && percent <= 100)) {
      throw refusal(
          "cutaway", text, "x, y or z and the percentage to take away, as in z,50, or none");
    }
    return new CutAway(Slab.AXES.indexOf(words.get(0)), percent);
  }

  /** Reads the slab as {@link #parse} does. Null stands for the default. */
  public static Slab parseSlab(String text) {
    if (isAuto(text)) {
      return null;
    }
    List<String> words = words(text);
    if (words.size() != 3
        || !Slab.AXES.contains(words.get(0))
        || !(number(words.get(1)) < number(words.get(2)))) {
      throw refusal("slab", text, "x, y or z, then a lower and a higher place, as in z,20,30");
    }
    return new Slab(Slab.AXES.indexOf(words.get(0)), number(words.get(1)), number(words.get(2)));
  }

  /** NaN for what is no finite number. */
  static double number(String word) {
    try {
      double value = new BigDecimal(word).doubleValue();
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static BadInputException refusal(String option, String text, String remedy) {
    return new BadInputException(
        "The option " + option + " is \"" + text + "\". Give " + remedy + ".");
  }
}
