package medusa.imagej;

import ij.measure.ResultsTable;
import java.nio.file.Path;
import java.util.List;
import medusa.pipeline.RunLog;
import medusa.results.Table;
import medusa.work.Internal;

/** Where a command meets its user: a terminal, or ImageJ. */
@Internal
public interface Frontend extends RunLog {
  /** The number of threads to use unless an option says otherwise. */
  int defaultThreads();

  /** Whether this is ImageJ, with or without a display. */
  default boolean isImageJ() {
    return false;
  }

  default boolean hasWindows() {
    return false;
  }

  /** Whether results reach the user though they are not saved. */
  default boolean keepsResults() {
    return hasWindows();
  }

  /** The table as a script's output. Null where no script will read it, since a copy is costly. */
  default ResultsTable forScript(Table table) {
    return null;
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
