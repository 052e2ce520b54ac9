package medusa.io.table;

import static medusa.io.table.TextColumn.EMPTY;
import static medusa.work.Words.count;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import medusa.io.reading.InputFiles;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.io.text.DecodedText;
import medusa.io.text.FieldText;
import medusa.work.BadInputException;
import medusa.work.Progress;

/**
 * napari's graph of each track's parents, {@code {3: [1], 4: [1]}}, in Python's form or as JSON.
 */
final class NapariGraph {
  /**
   * If less than this fraction of the entries fits the tracks, the graph belongs to other tracks.
   */
  private static final double MOSTLY = 0.9;

  private static final Pattern CLUTTER =
      Pattern.compile("(np|numpy)\\.\\w++|array|[\\s\"'()\uFEFF]");
  private static final Pattern ENTRY =
      Pattern.compile("\\G[{,]([-\\d.]++):(?:\\[([-\\d.,]*+)]|([-\\d.]++))");

  private NapariGraph() {}

  /** Each row's parents, from the first graph beside the table that fits its tracks, or null. */
  static TextColumn find(RowGroups tracks, CompanionFiles companions, ReadLog log) {
    for (Path file : companions.graphs()) {
      String name = '"' + file.getFileName().toString() + '"';
      Map<String, String> parents = read(file, log.draft());
      if (parents == null) {
        log.warn(
            "%s was not used, because it is no graph such as {3: [1], 4: [1]} of at most %,d"
                + " bytes.",
            name, InputLimits.GRAPH_BYTES);
      } else if (fits(parents, tracks)) {
        InputFiles.note(file);
        log.note("Read the parents of %s from %s.", count(parents.size(), "track"), name);
        return tracks.names().map(track -> parents.getOrDefault(track, ""));
      } else {
        log.warn("The graph in %s was not used, because it does not belong to these tracks.", name);
      }
    }
    return null;
  }

  /** Each track's parents, separated by commas, or null if the file holds no graph. */
  private static Map<String, String> read(Path file, ReadLog draft) {
    StringWriter whole = new StringWriter();
    try (InputStream in = InputFiles.peek(() -> InputFiles.open(file))) {
      if (Files.size(file) > InputLimits.GRAPH_BYTES) {
        return null;
      }
      new DecodedText(in, 0, draft, Progress.NONE).transferTo(whole);
    } catch (IOException | UncheckedIOException | BadInputException e) {
      return null;
    }
    String text = CLUTTER.matcher(whole.getBuffer()).replaceAll("");
    Map<String, String> parents = new HashMap<>();
    int end = 0;
    for (Matcher entry = ENTRY.matcher(text); entry.find(); end = entry.end()) {
      String listed = entry.group(2) == null ? entry.group(3) : entry.group(2);
      if (!listed.isEmpty()) {
        parents.put(FieldText.read(entry.group(1)), "[" + listed + "]");
      }
    }
    return text.substring(end).matches(end == 0 ? "\\{}" : ",?}") ? parents : null;
  }

  /**
   * Whether parents start before their daughters. Entries on tracks that are not in the table are
   * ignored, but at least half must be in it.
   */
  private static boolean fits(Map<String, String> parents, RowGroups tracks) {
    TextColumn names = tracks.names();
    int present = 0;
    int ordered = 0;
    for (Map.Entry<String, String> entry : parents.entrySet()) {
      int child = names.find(entry.getKey());
      int[] mothers = ParentResolver.listed(entry.getValue(), names);
      if (child != EMPTY && mothers.length > 0) {
        present++;
        int start = tracks.firstFrame(child);
        ordered += IntStream.of(mothers).allMatch(m -> tracks.firstFrame(m) < start) ? 1 : 0;
      }
    }
    return 2 * present >= parents.size() && ordered >= MOSTLY * present;
  }
}
