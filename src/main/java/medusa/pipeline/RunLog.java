package medusa.pipeline;

import java.util.List;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.ResultCache;

/** Where a run tells its user what it does and finds, and learns that it should stop. */
@Internal
public interface RunLog extends Progress {
  /** Tells a result. */
  void say(String sentence);

  void warn(String sentence);

  /** Tells a step's account of itself. */
  default void tell(List<String> understood, List<String> warnings) {
    understood.forEach(this::say);
    warnings.forEach(this::warn);
  }

  /** What the user's last analysis has left for this one. Only a lasting program keeps any. */
  default ResultCache cache() {
    return ResultCache.NONE;
  }

  /** How to give Java more memory. */
  default String memoryRemedy() {
    return "Allow more with Java's option -Xmx.";
  }
}
