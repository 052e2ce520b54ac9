package medusa.io.simulator;

import static medusa.io.reading.ReadLog.quote;

import gnu.trove.list.array.TDoubleArrayList;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import medusa.io.reading.InputFiles;
import medusa.io.reading.ReadLog;
import medusa.io.text.Decimals;
import medusa.io.text.DecodedText;
import medusa.work.BadInputException;
import medusa.work.Progress;
import medusa.work.Words;

/** One of Chaste's files, in which each line holds a time and the numbers of all cells. */
final class ChasteRows implements Closeable {
  private static final int LONGEST_WORD = 40;
  private static final int MOST_NUMBERS = 30_000_000;

  private final InputStream in;
  private final Reader text;
  private final ReadLog log;
  private final char[] buffer = new char[1 << 16];
  private final StringBuilder word = new StringBuilder();
  private final TDoubleArrayList numbers = new TDoubleArrayList();
  private int position;
  private int limit;
  private int line;
  private boolean afterReturn;
  private boolean ended = true;
  private double time = Double.NEGATIVE_INFINITY;

  ChasteRows(Path file, ReadLog account) throws IOException {
    log = account.about(file.toString(), "line");
    in = InputFiles.open(file);
    text = new DecodedText(in, 0, log, Progress.NONE);
  }

  /** Moves to the next time. A writer that was added twice repeats each line. False at the end. */
  boolean next() throws IOException {
    while (nextLine()) {
      if (!numbers.isEmpty() && numbers.get(0) != time) {
        if (!(numbers.get(0) > time && Double.isFinite(numbers.get(0)))) {
          throw error(
              "its time is not later than that of the line before. Keep each run in a folder of its"
                  + " own.");
        }
        time = numbers.get(0);
        return true;
      }
    }
    return false;
  }

  /** Moves to the line of this time, which must be the next. */
  void nextAt(double wanted) throws IOException {
    if (!next() || time != wanted) {
      throw log.error(
          "it has no line for the time %s, which the other files have. If the run was stopped,"
              + " remove their last lines.",
          Words.exact(wanted));
    }
  }

  /** Moves to the next line, whatever its time. False at the end. */
  boolean nextLine() throws IOException {
    numbers.resetQuick();
    line++;
    for (int c = read(); c >= 0; c = read()) {
      boolean skipped = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (c <= ' ' || c == 0xfeff) {
        endWord();
        if (!skipped && (c == '\n' || c == '\r')) {
          return true;
        }
      } else if (word.length() <= LONGEST_WORD) {
        word.append((char) c);
      }
    }
    endWord();
    ended &= numbers.isEmpty();
    return !numbers.isEmpty();
  }

  private int read() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, text.read(buffer));
    }
    return position < limit ? buffer[position++] : -1;
  }

  private void endWord() {
    if (!word.isEmpty()) {
      String written = word.toString();
      double number =
          written.length() > LONGEST_WORD || written.indexOf(',') >= 0
              ? Double.NaN
              : Decimals.parse(written);
      if (Double.isNaN(number) && !written.matches("-?(nan|inf)")) {
        throw error("%s is no number. Correct it, or copy the file again.", quote(written));
      }
      if (numbers.size() == MOST_NUMBERS) {
        throw error(
            "the line holds more than the limit of %,d numbers. Simulate fewer cells.",
            MOST_NUMBERS);
      }
      numbers.add(number);
      word.setLength(0);
    }
  }

  double time() {
    return numbers.get(0);
  }

  /** How many numbers follow the time. It is -1 for an empty line. */
  int size() {
    return numbers.size() - 1;
  }

  double at(int index) {
    return numbers.getQuick(index + 1);
  }

  /** A whole number from 0 to below the bound. */
  int index(int index, int bound) {
    double number = index < size() ? at(index) : -1;
    if (number != (int) number || number < 0 || number >= bound) {
      throw misfit();
    }
    return (int) number;
  }

  /** Whether all lines so far had a line end. */
  boolean isEnded() {
    return ended;
  }

  BadInputException misfit() {
    return error(
        "the line does not fit the cells of the other files. It may be cut off, or of another"
            + " run.");
  }

  BadInputException error(String format, Object... arguments) {
    return log.errorAt(line, format, arguments);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
