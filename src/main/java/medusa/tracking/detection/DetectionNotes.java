package medusa.tracking.detection;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import medusa.work.Words;

/** What the user is told of a search. What holds for many frames is told once. */
final class DetectionNotes {
  private final Map<String, String> settings = new LinkedHashMap<>();
  private final Set<String> understood = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  void set(String option, String value) {
    settings.put(option, value);
  }

  void set(String option, double value) {
    set(option, Double.isNaN(value) ? "auto" : Words.exact(value));
  }

  void note(String format, Object... arguments) {
    understood.add(String.format(Locale.ROOT, format, arguments));
  }

  void warn(String format, Object... arguments) {
    warnings.add(String.format(Locale.ROOT, format, arguments));
  }

  Detections with(List<Center> centers) {
    return new Detections(centers, settings, List.copyOf(understood), List.copyOf(warnings));
  }
}
