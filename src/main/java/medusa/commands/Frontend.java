package medusa.commands;

import java.nio.file.Path;
import java.util.List;
import medusa.results.Table;
import medusa.work.Internal;
import medusa.work.Progress;

/** Where a command meets its user: a terminal, or ImageJ. */
@Internal
public interface Frontend extends Progress {
  /** Tells a result. */
  void say(String sentence);

  void warn(String sentence);

  /** Tells a step's account of itself. */
  default void tell(List<String> understood, List<String> warnings) {
    understood.forEach(this::say);
    warnings.forEach(this::warn);
  }

  /** The number of threads to use unless an option says otherwise. */
  int defaultThreads();

  /** How to give Java more memory. */
  default String memoryRemedy() {
    return "Allow more with Java's option -Xmx.";
  }

  /** Whether this is ImageJ, with or without a display. */
  default boolean isImageJ() {
    return false;
  }

  /** Whether results reach the user though they are not saved. */
  default boolean keepsResults() {
    return hasWindows();
  }

  /** Hands a result to a script, if the command has an output of this name. */
  default void give(String output, Object value) {}

  /** As {@link #give(String, Object)}, under the table's own name. */
  default void give(Table table) {
    give(table.name(), table);
  }

  default boolean hasWindows() {
    return false;
  }

  /** Opens a window for each table, if there are windows. */
  default void show(List<Table> tables) {}

  /** Asks whether to open the report in a browser, if there are windows. It does not wait. */
  default void offer(Path report) {}

  /** Tells that the results are saved, but lack some of the movies. */
  default void warnOfGaps(String sentence) {
    warn(sentence);
  }
}
