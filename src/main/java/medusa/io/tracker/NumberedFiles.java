package medusa.io.tracker;

import static medusa.io.reading.ReadLog.quote;
import static medusa.work.Words.count;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import medusa.io.reading.ReadLog;

/** Files that each hold one frame, whose number is in their name. */
final class NumberedFiles {
  private NumberedFiles() {}

  /** The names by their frame, which is the first group of the pattern that they all match. */
  static SortedMap<Integer, String> of(List<String> names, Pattern pattern, ReadLog log) {
    SortedMap<Integer, String> frames = new TreeMap<>();
    for (String name : names) {
      Matcher number = pattern.matcher(ProjectFiles.lastPart(name));
      String twin = number.matches() ? frames.put(Integer.valueOf(number.group(1)), name) : null;
      if (twin != null) {
        throw log.error("%s and %s are of the same frame. Remove one.", quote(twin), quote(name));
      }
    }
    return frames;
  }

  static void warnOfMissing(SortedMap<Integer, String> frames, String kind, ReadLog log) {
    int missing = frames.lastKey() - frames.firstKey() + 1 - frames.size();
    if (missing > 0) {
      int first = frames.firstKey();
      while (frames.containsKey(first)) {
        first++;
      }
      log.warn("There is no %s for %s, first for frame %d.", kind, count(missing, "frame"), first);
    }
  }
}
