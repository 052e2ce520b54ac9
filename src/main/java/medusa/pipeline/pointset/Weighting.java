package medusa.pipeline.pointset;

import java.util.Locale;
import medusa.work.Internal;

/** Whether each particle gets its own radius. */
@Internal
public enum Weighting {
  /** If the input has radii that differ, and that are no detector's estimates. */
  AUTO,
  TRUE,
  FALSE;

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
