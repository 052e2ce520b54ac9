package medusa.analysis;

import java.util.List;
import medusa.work.Internal;

/**
 * Tells of something that was left out to save time or room.
 *
 * @param namesThorough whether the sentence offers {@code --thorough} as the remedy
 */
@Internal
public record ScaleDownNote(String sentence, boolean namesThorough) {
  public static ScaleDownNote of(String sentence) {
    return new ScaleDownNote(sentence, false);
  }

  /** Of a table that lacks rows, with the remedy added. */
  public static ScaleDownNote ofThinnedTable(String sentence) {
    return new ScaleDownNote(sentence + " --thorough lists all.", true);
  }

  public static List<String> sentences(List<ScaleDownNote> notes) {
    return notes.stream().map(ScaleDownNote::sentence).toList();
  }
}
