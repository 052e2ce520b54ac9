package medusa.io.reading;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import medusa.tracking.detection.Center;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;

/** The sizes past which input is refused. {@code docs/input.md} states them. */
@Internal
public final class InputLimits {
  public static final int SPOTS = Tracks.MOST_SPOTS;
  public static final int LINE_LENGTH = 1_000_000;
  public static final int FRAME = 1_000_000_000;
  public static final int LINES_ABOVE_HEADER = 100;
  public static final int SPECIMENS = 10_000;
  public static final int SPOTS_OF_ONE_TRACK_AT_ONCE = 2_000;
  public static final int SHEET_FIELDS = 200_000_000;
  public static final int XLS_BYTES = 500_000_000;
  public static final int GRAPH_BYTES = 100_000_000;
  public static final long PAGE_BYTES = 2_000_000_000;
  private static final int SHEETS = 1_000;
  private static final int WORKBOOK_TEXTS = 5_000_000;
  private static final int WORKBOOK_CHARACTERS = 200_000_000;

  public static final int LABEL = Center.LARGEST_LABEL;

  /** The bytes in the shortest row, which is "1,2" and a line end. */
  private static final int SHORTEST_ROW = 4;

  private InputLimits() {}

  public static BadInputException tooManySpots(ReadLog log) {
    return log.error(
        "it holds more than the limit of %,d spots or lines. Split the movie in time or crop it.",
        SPOTS);
  }

  public static BadInputException lineTooLong(ReadLog log, int line) {
    return log.errorAt(
        line,
        "the line is longer than the limit of %,d characters. Give a table with one spot per line.",
        LINE_LENGTH);
  }

  public static void checkPageSize(long width, long height, double bytesPerPixel, ReadLog log) {
    if (bytesPerPixel * width * height > PAGE_BYTES) {
      throw log.error(
          "a plane of %,d x %,d pixels is past the limit of 2 GB. Crop or bin the image.",
          width, height);
    }
  }

  public static void checkSheets(int sheets, ReadLog log) {
    if (sheets > SHEETS) {
      throw log.error(
          "the workbook has more than the limit of %,d sheets. Save the spots alone.", SHEETS);
    }
  }

  /** The texts that a workbook's fields share are all in memory at once. */
  public static void checkWorkbookText(long characters, int texts, ReadLog log) {
    if (characters > WORKBOOK_CHARACTERS || texts > WORKBOOK_TEXTS) {
      throw log.error(
          "the workbook holds more than the limit of %,d texts or %,d characters. Save the spots"
              + " as CSV.",
          WORKBOOK_TEXTS, WORKBOOK_CHARACTERS);
    }
  }

  /**
   * Counts the line ends without parsing, to refuse a file of too many lines before its spots fill
   * the heap.
   */
  public static void checkLineCount(Path file, ReadLog log, Progress progress) throws IOException {
    if (Files.size(file) < (long) SHORTEST_ROW * SPOTS) {
      return;
    }
    try (InputStream in = InputFiles.open(file)) {
      byte[] bytes = new byte[1 << 18];
      int feeds = 0;
      int returns = 0;
      for (int length = in.read(bytes); length >= 0; length = in.read(bytes)) {
        progress.checkCanceled();
        for (int i = 0; i < length; i++) {
          feeds += bytes[i] == '\n' ? 1 : 0;
          returns += bytes[i] == '\r' ? 1 : 0;
        }
        if (Math.max(feeds, returns) > SPOTS + LINES_ABOVE_HEADER + 1) {
          throw tooManySpots(log);
        }
      }
    }
  }
}
