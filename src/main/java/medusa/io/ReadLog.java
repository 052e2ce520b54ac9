package medusa.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import medusa.io.Imported.Specimen;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** What a reader tells the user about one input. The user's text goes in arguments, not formats. */
@Internal
public final class ReadLog {
  private static final int MOST_SHOWN = 12;
  private static final int LONGEST_SHOWN = 40;

  private final String source;
  private final String rowWord;
  private final List<String> understood = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** The word for a row is "line" in a file and "row" in a window. */
  public ReadLog(String source, String rowWord) {
    this.source = source;
    this.rowWord = rowWord;
  }

  public void note(String format, Object... arguments) {
    understood.add(String.format(Locale.ROOT, format, arguments));
  }

  public void warn(String format, Object... arguments) {
    warnings.add(String.format(Locale.ROOT, format, arguments));
  }

  public List<String> understood() {
    return List.copyOf(understood);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public BadInputException error(String format, Object... arguments) {
    return new BadInputException(source + ": " + String.format(Locale.ROOT, format, arguments));
  }

  /** Line 0 is a header that has no number. */
  public BadInputException errorAt(int line, String format, Object... arguments) {
    if (line == 0) {
      return error(format, arguments);
    }
    return new BadInputException(
        source + ", " + place(line) + ": " + String.format(Locale.ROOT, format, arguments));
  }

  public String place(int line) {
    return rowWord + " " + line;
  }

  /** Ends the account of an input that can link spots, with the counts. */
  public Imported finish(Tracks tracks) {
    return finish(tracks, true);
  }

  /** Ends the account with the counts. Bare centers are not linked. */
  public Imported finish(Tracks tracks, boolean linked) {
    note("Found %s.", Census.of(List.of(tracks)).describe(linked));
    return new Imported(tracks, understood, warnings, linked, List.of());
  }

  /** Ends the account of an input that was split, with the counts of all specimens together. */
  public Imported finish(List<Specimen> specimens, boolean linked) {
    Census census = Census.of(specimens.stream().map(Specimen::tracks).toList());
    note("Found %s with %s.", count(specimens.size(), "specimen"), census.describe(linked));
    return new Imported(specimens.get(0).tracks(), understood, warnings, linked, specimens);
  }

  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** The user's text, short and on one line. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }

  public static String quote(List<String> texts) {
    return texts.stream().limit(MOST_SHOWN).map(ReadLog::quote).collect(Collectors.joining(", "))
        + (texts.size() > MOST_SHOWN ? " and " + (texts.size() - MOST_SHOWN) + " more" : "");
  }
}
