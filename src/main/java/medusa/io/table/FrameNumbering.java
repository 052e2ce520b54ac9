package medusa.io.table;

import static medusa.io.reading.ReadLog.quote;
import static medusa.work.Words.count;

import gnu.trove.set.TDoubleSet;
import gnu.trove.set.hash.TDoubleHashSet;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.io.reading.Units;
import medusa.io.text.Decimals;

/** Gives each row its frame: the number in the table, or the place of its time in the movie. */
final class FrameNumbering {
  /** Columns of these names hold frames in some programs and times in others. */
  private static final List<String> FRAME_OR_TIME =
      List.of("t", "time", "positiont", "post", "tpos", "tposition", "birth");

  /** Fewer spots or steps than this do not show that each spot has a time of its own. */
  private static final int ENOUGH = 20;

  private final SpotTable table;
  private final ColumnHeading column;
  private final ReadLog log;

  private FrameNumbering(SpotTable table, ColumnHeading column, ReadLog log) {
    this.table = table;
    this.column = column;
    this.log = log;
  }

  static int[] of(SpotTable table, ReadLog log) {
    ColumnHeading column = table.columns().get(ColumnRole.FRAME);
    if (column == null) {
      log.note("There is no frame column, so all spots are in frame 0.");
      warnOfUnknownFrames(table, log);
      return new int[table.size()];
    }
    if (ColumnRole.SLICE.rank(column) >= 0 && !table.columns().choices().gives("frame")) {
      log.warn(
          "The column %s was read as the frame. If the slices are depths, give %s and --voxel.",
          quote(column.text()), table.columns().hint("z", column));
    }
    warnOfImages(table, column, log);
    return new FrameNumbering(table, column, log).read();
  }

  private static void warnOfUnknownFrames(SpotTable table, ReadLog log) {
    for (ColumnHeading heading : SpareColumns.forFrames(table.columns())) {
      TextColumn values = table.ownText(heading);
      if (values != null
          && values.filled() == table.size()
          && values.names().size() > 1
          && 2 * values.names().size() <= table.size()
          && values.names().stream().allMatch(name -> Double.isFinite(Decimals.parse(name)))) {
        boolean frames =
            heading.key().contains("frame")
                && values.names().stream().allMatch(name -> isFrame(Decimals.parse(name)));
        log.warn(
            "All spots were read as one frame. If the column %s tells their frames apart, give %s.",
            values.title(), table.columns().hint(frames ? "frame" : "time", heading));
        return;
      }
    }
  }

  /** CellProfiler numbers its images alike, whether they are a movie or not. */
  private static void warnOfImages(SpotTable table, ColumnHeading column, ReadLog log) {
    ColumnRoles columns = table.columns();
    if (columns.dialect() == TableDialect.CELLPROFILER
        && !columns.has(ColumnRole.TRACK)
        && !columns.has(ColumnRole.PARENT)
        && !columns.choices().names().containsKey(ColumnRole.FRAME)
        && IntStream.range(0, table.size()).anyMatch(row -> table.time(row) != table.time(0))) {
      log.warn(
          "The images were read as the frames of one movie, though nothing was tracked. If each is"
              + " a specimen of its own, give --split %s.",
          column.text());
    }
  }

  static boolean mayHoldTimes(ColumnHeading column) {
    return FRAME_OR_TIME.contains(column.key());
  }

  private int[] read() {
    ColumnChoices choices = table.columns().choices();
    String unit = table.unit(column);
    if (choices.gives("frame")) {
      return asWritten();
    }
    boolean clock =
        List.of(ColumnRole.CLOCKS.split(" ")).contains(column.key())
            || table.columns().dialect() == TableDialect.MORPHEUS;
    if (choices.gives("time")
        || Units.isTime(unit)
        || clock
        || !table.clocks().unitOfFrames(table).isEmpty()) {
      return fromTimes(distinctTimes());
    }
    if (!mayHoldTimes(column) || Units.isGrid(unit)) {
      return asWritten();
    }
    double[] times = distinctTimes();
    if (DoubleStream.of(times).anyMatch(time -> !isFrame(time))) {
      return fromTimes(times);
    }
    boolean spaced =
        times.length > 2 && DoubleStream.of(TimeGrid.steps(times)).allMatch(step -> step > 1);
    return spaced ? spacedWholeNumbers(times) : asWritten();
  }

  /** Whole numbers of which no two follow each other are times, or frames with many left out. */
  private int[] spacedWholeNumbers(double[] times) {
    boolean counts =
        column.key().equals("t")
            || table.columns().dialect() == TableDialect.IMARIS
            || AceTreeNames.describes(table);
    log.warn(
        "The column %s states no unit, and no two of its numbers follow each other. They were read"
            + " as %s. If they are %s, give %s.",
        quote(column.text()),
        counts ? "frames" : "times",
        counts ? "times" : "frames",
        table.columns().hint(counts ? "time" : "frame", column));
    return counts ? asWritten() : fromTimes(times);
  }

  private static boolean isFrame(double value) {
    return value == Math.rint(value) && Math.abs(value) <= InputLimits.FRAME;
  }

  private int[] asWritten() {
    int[] frames = new int[table.size()];
    for (int row = 0; row < frames.length; row++) {
      if (!isFrame(table.time(row))) {
        throw log.errorAt(
            table.line(row),
            "the column %s holds %s, but a frame is a whole number of at most %,d. Correct it or,"
                + " if these are times, give %s.",
            quote(column.text()),
            quote(digits(table.time(row), 15)),
            InputLimits.FRAME,
            table.columns().hint("time", column));
      }
      frames[row] = (int) table.time(row);
    }
    return frames;
  }

  private double[] distinctTimes() {
    TDoubleSet found = new TDoubleHashSet();
    for (int row = 0; row < table.size(); row++) {
      // Adding 0.0 turns -0.0 into 0.0, which a set and a binary search would tell apart.
      found.add(table.time(row) + 0.0);
    }
    double[] times = found.toArray();
    Arrays.sort(times);
    return times;
  }

  private int[] fromTimes(double[] times) {
    double span = times[times.length - 1] - times[0];
    if (Double.isInfinite(span)) {
      throw log.error("the times in %s are too large. Correct them.", quote(column.text()));
    }
    double together = Math.max(1e-8 * span, withinOneFrame(times));
    int[] momentOf = new int[times.length];
    DoubleStream.Builder middles = DoubleStream.builder();
    for (int first = 0, end = 1, moment = 0; end <= times.length; end++) {
      if (end == times.length || times[end] - times[end - 1] > together) {
        Arrays.fill(momentOf, first, end, moment++);
        middles.add(times[first] + (times[end - 1] - times[first]) / 2);
        first = end;
      }
    }
    double[] moments = middles.build().toArray();
    TimeGrid grid = TimeGrid.of(moments);
    report(grid, moments);
    return IntStream.range(0, table.size())
        .map(row -> grid.frames()[momentOf[Arrays.binarySearch(times, table.time(row) + 0.0)]])
        .toArray();
  }

  /**
   * The longest pause between two times that still belong to one frame. It is 0 unless each spot
   * has a time of its own, such as that of its slice.
   */
  private double withinOneFrame(double[] times) {
    TextColumn names =
        Stream.of(ColumnRole.TRACK, ColumnRole.CELL, ColumnRole.SPOT, ColumnRole.LABEL)
            .map(table::text)
            .filter(text -> text != null && text.repeats())
            .findFirst()
            .orElse(null);
    if (names != null && names.filled() - names.names().size() >= ENOUGH / 2) {
      return 0.3 * shortestStep(names, times);
    }
    double[] steps = TimeGrid.steps(times);
    Arrays.sort(steps);
    // Most pauses are within a frame, and those between frames are much longer.
    for (int i = steps.length / 2; times.length >= ENOUGH && i + 2 < steps.length; i++) {
      if (steps[i + 1] > 3 * steps[i] && 4 * times.length > table.size()) {
        return steps[i];
      }
    }
    return 0;
  }

  private double shortestStep(TextColumn names, double[] times) {
    // With the name's code in the high 32 bits and the time's rank in the low ones, one sort orders
    // the rows by name and then by time.
    long[] entries = new long[table.size()];
    for (int row = 0; row < entries.length; row++) {
      entries[row] =
          (long) names.code(row) << 32 | Arrays.binarySearch(times, table.time(row) + 0.0);
    }
    Arrays.sort(entries);
    return IntStream.range(1, entries.length)
        .filter(i -> entries[i] >> 32 == entries[i - 1] >> 32 && entries[i] >> 32 > 0)
        .mapToDouble(i -> times[(int) entries[i]] - times[(int) entries[i - 1]])
        .filter(step -> step > 0)
        .min()
        .orElse(0);
  }

  private void report(TimeGrid grid, double[] moments) {
    String name = quote(column.text());
    String unit = (" " + table.clocks().unitOfFrames(table)).stripTrailing();
    int[] frames = grid.frames();
    if (moments.length == 1) {
      log.note("The column %s holds a single time, which became frame 0.", name);
    } else if (grid.isEven()) {
      int missing = frames[frames.length - 1] - frames[0] + 1 - frames.length;
      log.note(
          "The times in %s became frames: one every %s%s, with %s%s as frame %d%s.",
          name,
          digits(grid.interval(), 4),
          unit,
          digits(moments[0], 10),
          unit,
          frames[0],
          missing == 0 ? "" : ", and " + count(missing, "frame") + " without spots");
    } else {
      log.warn(
          "The times in %s are not evenly spaced, so they were numbered in order, from frame 0 to"
              + " %d. To space the frames otherwise, add a column named frame.",
          name, frames.length - 1);
    }
  }

  private static String digits(double value, int most) {
    BigDecimal rounded = new BigDecimal(value, new MathContext(most)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 20 ? rounded.toString() : rounded.toPlainString();
  }
}
