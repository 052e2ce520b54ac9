package medusa.io.image;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.io.reading.ReadLog;

/**
 * The series that {@code --series} chooses from, which count from 1.
 *
 * @param all those of the folder, or of the file's whole set
 * @param held those that the user's path holds itself, of which the first is the default
 */
record SeriesChoice(List<ImageSeries> all, List<ImageSeries> held) {
  static SeriesChoice among(List<ImageSeries> all) {
    return new SeriesChoice(all, all);
  }

  int number(ImageSeries series) {
    return IntStream.range(0, all.size())
            .filter(i -> all.get(i) == series)
            .findFirst()
            .orElseThrow()
        + 1;
  }

  /**
   * Tells the log which it is.
   *
   * @param text a number or a name; blank for the default, and null if no option could choose
   */
  ImageSeries chosen(String text, ReadLog log) {
    boolean given = text != null && !text.isBlank();
    ImageSeries chosen = given ? named(text.strip(), log) : held.get(0);
    if (!given && held.size() > 1) {
      log.warn(
          "The image holds %d series, such as stage positions, and only series %s was read. %s",
          held.size(),
          label(chosen),
          text == null
              ? "To use another, save it as a TIFF of its own."
              : "Choose one with --series, out of " + list() + ".");
    } else if (all.size() > 1) {
      log.note("Read series %s, one of %d.", label(chosen), all.size());
    }
    return chosen;
  }

  private ImageSeries named(String text, ReadLog log) {
    int number = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    if (number >= 1 && number <= all.size()) {
      return all.get(number - 1);
    }
    List<ImageSeries> named =
        all.stream().filter(each -> each.name().equalsIgnoreCase(text)).toList();
    if (named.size() != 1) {
      throw log.error(
          "--series must be the number or the name of one of its series, but is %s. It has %s.",
          ReadLog.quote(text), all.size() == 1 ? "only series " + list() : list());
    }
    return named.get(0);
  }

  private String label(ImageSeries series) {
    return number(series)
        + (series.name().isEmpty() ? "" : " (" + ReadLog.quote(series.name()) + ")");
  }

  private String list() {
    int more = all.size() - ReadLog.MOST_SHOWN;
    return all.stream().limit(ReadLog.MOST_SHOWN).map(this::label).collect(Collectors.joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }
}
