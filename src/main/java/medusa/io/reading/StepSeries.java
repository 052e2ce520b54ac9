package medusa.io.reading;

import static medusa.io.reading.FolderListing.nameOf;
import static medusa.io.reading.ReadLog.quote;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.work.Internal;
import medusa.work.Words;

/**
 * Files that each hold one step of a simulation, and whose names differ only in its number.
 *
 * @param steps ascending
 * @param files in the same order
 */
@Internal
public record StepSeries(double[] steps, List<Path> files) {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,15}");
  private static final Pattern DECIMAL = Pattern.compile("\\d{1,15}(\\.\\d{1,15})?");

  private static final Pattern STEP_WORD =
      Pattern.compile("(?i)(.*(step|mcs|time|frame|iter|iteration|snapshot)|(.*[^a-z])?t)[-_=. ]?");

  /**
   * The one series of two files or more whose first file is of the wanted kind. Refuses several.
   *
   * @param kind what such files are called, as in "tables"
   */
  public static Optional<StepSeries> among(
      List<Path> files, Predicate<Path> wanted, String kind, ReadLog log) {
    Map<String, List<Path>> byPattern =
        files.stream()
            .filter(file -> NUMBER.matcher(nameOf(file)).find())
            .collect(Collectors.groupingBy(StepSeries::pattern, TreeMap::new, Collectors.toList()));
    List<List<Path>> found =
        byPattern.values().stream()
            .filter(series -> series.size() > 1 && series.stream().limit(3).anyMatch(wanted))
            .toList();
    if (found.size() > 1) {
      throw log.error(
          "it holds several series of %s, such as %s. Put each into a folder of its own.",
          kind, quote(found.stream().map(series -> nameOf(series.get(0))).toList()));
    }
    return found.stream().findFirst().map(series -> of(series, log));
  }

  private static String pattern(Path file) {
    return DECIMAL.matcher(nameOf(file)).replaceAll("/");
  }

  private static StepSeries of(List<Path> files, ReadLog log) {
    // Times such as 0.5 and 1 may be mixed, but in dump.1.100 the first number stands alone.
    List<double[]> numbers = files.stream().map(file -> numbers(file, NUMBER)).toList();
    int count = numbers.get(0).length;
    if (numbers.stream().anyMatch(own -> own.length != count) || changing(numbers).length != 1) {
      numbers = files.stream().map(file -> numbers(file, DECIMAL)).toList();
    }
    int[] changing = changing(numbers);
    if (changing.length > 1) {
      throw log.error(
          "in names such as %s, more than one number changes, so they may be of several runs. Put"
              + " each run into a folder of its own, with only the step's number changing.",
          quote(nameOf(files.get(0))));
    }
    SortedMap<Double, Path> byStep = new TreeMap<>();
    for (int i = 0; i < files.size(); i++) {
      Path twin = byStep.put(numbers.get(i)[changing.length == 0 ? 0 : changing[0]], files.get(i));
      if (twin != null) {
        throw log.error(
            "%s and %s are of the same step. Remove one.",
            quote(nameOf(twin)), quote(nameOf(files.get(i))));
      }
    }
    return new StepSeries(
        byStep.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        List.copyOf(byStep.values()));
  }

  private static double[] numbers(Path file, Pattern number) {
    return number
        .matcher(nameOf(file))
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group()))
        .toArray();
  }

  private static int[] changing(List<double[]> numbers) {
    return IntStream.range(0, numbers.get(0).length)
        .filter(at -> numbers.stream().anyMatch(own -> own[at] != numbers.get(0)[at]))
        .toArray();
  }

  /** Whether the names are plainly those of steps, and not of specimens such as e1 and e2. */
  public boolean namesSteps() {
    String name = nameOf(files.get(0));
    return steps[0] == 0
        || steps.length > 2
            && IntStream.range(1, steps.length).allMatch(i -> steps[i] - steps[i - 1] == steps[0])
            && steps[0] != 1
        || NUMBER
            .matcher(name)
            .results()
            .anyMatch(found -> STEP_WORD.matcher(name.substring(0, found.start())).matches());
  }

  /** As in: 3 tables, from "a0.csv" to "a20.csv". */
  public String describe(String noun) {
    return "%s, from %s to %s"
        .formatted(
            Words.count(files.size(), noun),
            quote(nameOf(files.get(0))),
            quote(nameOf(files.get(files.size() - 1))));
  }
}
