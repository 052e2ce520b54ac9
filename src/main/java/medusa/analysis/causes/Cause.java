package medusa.analysis.causes;

import java.util.Locale;
import medusa.work.Internal;

/** What can change the segregation index from one frame to the next. */
@Internal
public enum Cause {
  MOVEMENT("movement", "movement"),
  DIVISION("division", "cell division"),
  DEATH("death", "the death or loss of cells"),
  /** Also cells that leave the view, and tracks that break. */
  ARRIVAL("coming and going", "that cells come into view and leave it"),
  TYPE_CHANGE("change of type", "that cells change their type");

  private final String label;
  private final String words;

  Cause(String label, String words) {
    this.label = label;
    this.words = words;
  }

  /** Its name in the tables. */
  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its name in a list or a legend. */
  public String label() {
    return label;
  }

  /** As it follows "the main cause is". */
  public String words() {
    return words;
  }
}
