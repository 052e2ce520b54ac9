package medusa.pipeline.pointset;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.OptionValues;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** The values of the option {@code space}: where the centers lie. */
@Internal
public enum PointSpace {
  /** The plane or space, which may repeat or have walls. */
  ORDINARY("ordinary", 0),
  SPHERE("sphere", 3),
  AXES("axes", 3),
  KLEIN("klein", 2),
  P21("P21", 3),
  P31("P31", 3),
  P41("P41", 3),
  P61("P61", 3),
  P212121("P212121", 3),
  PC("Pc", 3),
  CC("Cc", 3),
  PCA21("Pca21", 3),
  PNA21("Pna21", 3),
  DOUBLE_TORUS("double-torus", 2);

  private final String word;
  private final int coordinates;

  PointSpace(String word, int coordinates) {
    this.word = word;
    this.coordinates = coordinates;
  }

  /** The space that the text names, in any case, if it is among those that the command takes. */
  public static PointSpace parse(String text, String command) {
    if (!OptionValues.isGiven(text)) {
      return ORDINARY;
    }
    List<PointSpace> taken = Stream.of(values()).filter(space -> space.serves(command)).toList();
    for (PointSpace space : values()) {
      if (space.word.equalsIgnoreCase(text.strip())) {
        if (!taken.contains(space)) {
          throw new BadInputException(
              "--space %s: %s does not work in this space. It takes %s."
                  .formatted(space.word, command, words(taken)));
        }
        return space;
      }
    }
    throw OptionValues.refusal("space", "one of " + words(taken), text);
  }

  private static String words(Collection<PointSpace> spaces) {
    return spaces.stream().map(PointSpace::word).collect(Collectors.joining(", "));
  }

  private boolean serves(String command) {
    if (this == DOUBLE_TORUS) {
      return command.equals("delaunay");
    }
    return !isFlatManifold() || !command.equals("relax");
  }

  /** As the option and the summary spell it. */
  public String word() {
    return word;
  }

  /** The Klein bottle or a flat 3-manifold, whose cell is the box. */
  public boolean isFlatManifold() {
    return compareTo(KLEIN) >= 0 && compareTo(PNA21) <= 0;
  }

  /** The sphere, or the axes through its center. */
  public boolean isRound() {
    return this == SPHERE || this == AXES;
  }

  /** How many a point has, or 0 if the input decides. */
  int coordinates() {
    return coordinates;
  }

  /** Refuses the first of these options, none of which has a meaning here. */
  public void refuse(ChosenOptions options) {
    if (!options.names().isEmpty()) {
      throw new BadInputException(
          "--%s does not apply to --space %s. Leave it out."
              .formatted(options.names().get(0), word));
    }
  }
}
