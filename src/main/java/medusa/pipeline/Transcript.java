package medusa.pipeline;

import java.util.ArrayList;
import java.util.List;
import medusa.work.Internal;

/** Passes everything on, and keeps the warnings for the summary and the report. */
@Internal
public final class Transcript extends RelayLog {
  private final List<String> warnings;

  /** Begins with warnings that the user has had already. */
  public Transcript(RunLog user, List<String> earlier) {
    super(user);
    warnings = new ArrayList<>(earlier);
  }

  public synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public synchronized void warn(String sentence) {
    warnings.add(sentence);
    super.warn(sentence);
  }
}
