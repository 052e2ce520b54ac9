package medusa.io.reading;

import static medusa.work.Words.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import medusa.io.reading.Imported.Specimen;
import medusa.tracks.AxialScale;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Words;

/**
 * Collects the notes and warnings on one input, and makes errors that name it. Text from the input
 * must go into the arguments of a format, since it may hold a percent sign.
 */
@Internal
public final class ReadLog {
  /** How many texts {@link #quote(List)} spells out. */
  public static final int MOST_SHOWN = 12;

  private static final int LONGEST_SHOWN = 40;

  /**
   * A note or a warning.
   *
   * @param format is the same for sentences that say the same of different specimens
   * @param guessesAxes whether it tells of a guess that {@code --axes} overrules
   */
  private record Sentence(String format, String text, boolean guessesAxes) {
    Sentence(String format, String text) {
      this(format, text, false);
    }
  }

  private final String source;
  private final String rowWord;
  private final List<Sentence> understood;
  private final List<Sentence> warnings;
  private String sizes = "those of the input";

  /** The word for a row is "line" in a file and "row" in a window. */
  public ReadLog(String source, String rowWord) {
    this(source, rowWord, new ArrayList<>(), new ArrayList<>());
  }

  private ReadLog(
      String source, String rowWord, List<Sentence> understood, List<Sentence> warnings) {
    this.source = source;
    this.rowWord = rowWord;
    this.understood = understood;
    this.warnings = warnings;
  }

  /**
   * A log that shares this one's notes and warnings, but whose errors name another source, such as
   * a sheet.
   */
  public ReadLog about(String otherSource, String otherRowWord) {
    return new ReadLog(otherSource, otherRowWord, understood, warnings);
  }

  /**
   * An empty log of the same source. Its sentences reach the user only if this log {@link
   * #merge(ReadLog) merges} it.
   */
  public ReadLog draft() {
    return new ReadLog(source, rowWord);
  }

  public String source() {
    return source;
  }

  public void note(String format, Object... arguments) {
    understood.add(new Sentence(format, String.format(Locale.ROOT, format, arguments)));
  }

  public void warn(String format, Object... arguments) {
    warnings.add(new Sentence(format, String.format(Locale.ROOT, format, arguments)));
  }

  /** Warns if z looks uncalibrated. The voxel is the one that was applied, or null. */
  public void checkDepth(List<List<Spot>> specimens, double[] voxel) {
    AxialScale.doubt(specimens, voxel).ifPresent(text -> warn("%s", text));
  }

  public void checkDepth(Tracks tracks, double[] voxel) {
    checkDepth(List.of(tracks.spots().toList()), voxel);
  }

  public void noteNoZ() {
    note("There is no z column, so the cells lie in a plane.");
  }

  /** Warns that an image's axes were guessed. The format says as what, and why. */
  public void warnOfGuessedAxes(String format, Object... arguments) {
    String whole = "Unless --axes says otherwise, the axes are taken as " + format;
    warnings.add(new Sentence(whole, String.format(Locale.ROOT, whole, arguments), true));
  }

  /** Withdraws each {@link #warnOfGuessedAxes}, since the user has named the axes. */
  public void forgetGuessedAxes() {
    warnings.removeIf(Sentence::guessesAxes);
  }

  /** Takes over all that one draft says. */
  public void merge(ReadLog draft) {
    understood.addAll(draft.understood);
    warnings.addAll(draft.warnings);
  }

  /**
   * Takes over the specimens' drafts, which are keyed by the specimens' names. Sentences of the
   * same format become one.
   */
  public void merge(Map<String, ReadLog> drafts) {
    if (drafts.size() == 1) {
      drafts.values().forEach(this::merge);
    } else {
      merge(drafts, log -> log.understood);
      merge(drafts, log -> log.warnings);
    }
  }

  private void merge(Map<String, ReadLog> drafts, Function<ReadLog, List<Sentence>> kind) {
    Map<String, Map<String, String>> byFormat = new LinkedHashMap<>();
    drafts.forEach(
        (name, draft) -> {
          for (Sentence said : kind.apply(draft)) {
            byFormat
                .computeIfAbsent(said.format, format -> new LinkedHashMap<>())
                .putIfAbsent(name, said.text);
          }
        });
    byFormat.forEach(
        (format, texts) ->
            kind.apply(this).add(new Sentence(format, combine(texts, drafts.size()))));
  }

  private static String combine(Map<String, String> bySpecimen, int specimens) {
    Map.Entry<String, String> first = bySpecimen.entrySet().iterator().next();
    if (bySpecimen.size() == specimens && Set.copyOf(bySpecimen.values()).size() == 1) {
      return first.getValue();
    }
    String others = bySpecimen.size() == 1 ? "" : " (and " + (bySpecimen.size() - 1) + " more)";
    return "Specimen " + quote(first.getKey()) + others + ": " + first.getValue();
  }

  private static List<String> texts(List<Sentence> sentences) {
    return sentences.stream().map(Sentence::text).toList();
  }

  public List<String> understood() {
    return texts(understood);
  }

  public List<String> warnings() {
    return texts(warnings);
  }

  public BadInputException error(String format, Object... arguments) {
    return BadInputException.of(source + ": ", String.format(Locale.ROOT, format, arguments));
  }

  /** An error in a line or row. For line 0, no number is given. */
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

  /** Notes the counts and gives the result, for a format that always links its spots. */
  public Imported finish(Tracks tracks) {
    return finish(tracks, true);
  }

  /**
   * Notes the counts and gives the result. {@code linked} is false if the input holds only centers.
   */
  public Imported finish(Tracks tracks, boolean linked) {
    noteSizes(List.of(tracks));
    note("Found %s.", TrackCounts.of(List.of(tracks)).describe(linked));
    return new Imported(tracks, this, linked, List.of());
  }

  /**
   * Notes the counts of all specimens together, and gives the result of an input that was split.
   */
  public Imported finish(List<Specimen> specimens, boolean linked) {
    List<Tracks> movies = specimens.stream().map(Specimen::tracks).toList();
    noteSizes(movies);
    TrackCounts counts = TrackCounts.of(movies);
    note("Found %s with %s.", count(specimens.size(), "specimen"), counts.describe(linked));
    return new Imported(specimens.get(0).tracks(), this, linked, specimens);
  }

  /** Names the sizes for the closing note, as in "the labels' areas". */
  public void setSizes(String what) {
    sizes = what;
  }

  private void noteSizes(List<Tracks> movies) {
    DoubleSummaryStatistics known =
        movies.stream()
            .filter(Tracks::hasRadii)
            .flatMap(tracks -> tracks.list().stream().map(tracks::radii))
            .flatMapToDouble(Arrays::stream)
            .filter(radius -> !Double.isNaN(radius))
            .summaryStatistics();
    if (known.getCount() == 0) {
      return;
    }
    long unknown = movies.stream().mapToLong(Tracks::spotCount).sum() - known.getCount();
    String least = Words.rounded(known.getMin());
    String most = Words.rounded(known.getMax());
    String range = least.equals(most) ? "are about " + most : "range from " + least + " to " + most;
    note(
        "The sizes are %s. The radii %s%s.",
        sizes,
        (range + " " + movies.get(0).unit()).strip(),
        unknown == 0 ? "" : ", and are unknown for " + count(unknown, "spot"));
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
