package medusa.results.saved;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import medusa.io.text.Decimals;
import medusa.work.Version;

/**
 * Notices a {@code findings.csv} of another run. A folder keeps only the sentences, so the main
 * numbers of the run must occur somewhere in them. Where and in which words does not matter.
 */
final class FindingsCheck {
  private static final Pattern NUMBER = Pattern.compile("\\d+(,\\d{3})*(\\.\\d+)?");

  /** Of a number that is told to three significant digits. */
  private static final double RELATIVE_ERROR = 0.00501;

  /** Of an index that is told in hundredths. */
  private static final double INDEX_ERROR = 0.00501;

  private final SavedFolder folder;
  private final Path file;
  private final double[] stated;

  FindingsCheck(SavedFolder folder, Path file, List<String> sentences) {
    this.folder = folder;
    this.file = file;
    stated =
        NUMBER
            .matcher(String.join(" ", sentences))
            .results()
            .mapToDouble(number -> Decimals.parse(number.group().replace(",", "")))
            .toArray();
  }

  void run() {
    // Another version may tell other numbers, and a movie without cells has none to tell.
    if (!folder.summary().text("version").equals(Version.current())
        || !(folder.number("medusa_cells") > 0)) {
      return;
    }
    check("shuffles_made", 0);
    for (String index : List.of("segregation_start", "segregation_end")) {
      check(index, INDEX_ERROR + Rounding.step(folder.number(index)) / 2);
    }
    // Of weighted balls, the whole radii are told, and not the common one.
    for (String measure :
        folder.modelKind().weighted()
            ? List.of("exchange_rate")
            : List.of("radius", "exchange_rate")) {
      double value = folder.number(measure);
      check(measure, RELATIVE_ERROR * value + Rounding.step(value) / 2);
    }
  }

  /** What is zero or undefined goes untold. */
  private void check(String row, double error) {
    double size = Math.abs(folder.number(row));
    if (size > 0 && Arrays.stream(stated).noneMatch(number -> Math.abs(number - size) <= error)) {
      throw SavedFolder.ofAnotherRun(
          file,
          folder.summaryFile(),
          "whose %s of %s it does not state".formatted(row, folder.summary().text(row)));
    }
  }
}
