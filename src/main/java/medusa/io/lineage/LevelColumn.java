package medusa.io.lineage;

import gnu.trove.list.array.TDoubleArrayList;
import java.util.function.Supplier;
import medusa.io.reading.MarkerChoice;
import medusa.io.reading.ReadLog;
import medusa.io.text.FieldText;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Words;

/** The levels of one marker, row by row. */
@Internal
public final class LevelColumn {
  /** A column in which a larger share of the values are words holds no levels. */
  private static final double MOST_WORDS = 0.1;

  private final String name;
  private final TDoubleArrayList levels = new TDoubleArrayList();
  private int numbers;
  private int words;
  private String firstWord;

  public LevelColumn(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  /** Gives a row the number in its field. The text is asked for only if that is NaN. */
  public void set(int row, double number, Supplier<String> field) {
    while (levels.size() <= row) {
      levels.add(Double.NaN);
    }
    // As for coordinates, so that sums of squares stay within the range of a double.
    if (Math.abs(number) <= Tracks.LARGEST_RADIUS) {
      levels.set(row, number);
      numbers++;
    } else if (Double.isNaN(number) && isWord(field.get())) {
      firstWord = words++ == 0 ? field.get() : firstWord;
    }
  }

  /** The logarithm of 0 is a level that is not known, as is an empty field. */
  private static boolean isWord(String field) {
    return !FieldText.read(field).isEmpty() && !field.matches("(?i)[-+]?inf(inity)?");
  }

  double at(int row) {
    return row < levels.size() ? levels.get(row) : Double.NaN;
  }

  public boolean holdsNumbers() {
    return numbers > 0 && words <= MOST_WORDS * (numbers + words);
  }

  /** Whether it is to be cut, if the user names it for the types. */
  public boolean holdsLevels(MarkerChoice choice) {
    return holdsNumbers() && MarkerTypes.areLevels(name, levels.toArray(), choice);
  }

  /** For a column that the user names, in an input of so many rows. */
  public void check(int rows, ReadLog log) {
    if (!holdsNumbers()) {
      throw log.error(
          "--marker needs numbers, but %s holds %s.",
          ReadLog.quote(name),
          words == 0
              ? "none. Name another"
              : "words such as " + ReadLog.quote(firstWord) + ". Name it with --types");
    }
    if (numbers < rows) {
      log.warn(
          "No level of %s is given for %s of %,d.",
          ReadLog.quote(name), Words.count(rows - numbers, "spot"), rows);
    }
  }
}
