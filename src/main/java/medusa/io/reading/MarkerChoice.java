package medusa.io.reading;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import medusa.work.Internal;

/**
 * What {@code --marker} and {@code --cutoff} say of an input's columns of levels.
 *
 * @param text the markers' names between commas, or empty
 * @param cutoffs ascending, and none unless they are given
 * @param neverCuts whether each value of the column of types is a type, however many there are
 * @param carriesSaved whether the markers that Medusa saved in the input are kept, though not named
 */
@Internal
public record MarkerChoice(
    String text, List<Double> cutoffs, boolean neverCuts, boolean carriesSaved) {
  public static final MarkerChoice NONE = new MarkerChoice("", List.of(), false, false);

  public MarkerChoice carryingSaved() {
    return new MarkerChoice(text, cutoffs, neverCuts, true);
  }

  /** The markers' names. A name that the input has may hold commas. */
  public List<String> names(Predicate<String> exists) {
    return exists.test(text) && !text.isEmpty()
        ? List.of(text)
        : Stream.of(text.split(",")).map(String::strip).filter(name -> !name.isEmpty()).toList();
  }
}
