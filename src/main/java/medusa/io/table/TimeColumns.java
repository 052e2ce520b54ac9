package medusa.io.table;

import gnu.trove.list.array.TDoubleArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import medusa.io.reading.FrameTimes;
import medusa.io.reading.ReadLog;
import medusa.io.reading.StatedTime;
import medusa.io.reading.Units;
import medusa.io.text.FieldText;
import medusa.io.text.RowFields;
import medusa.tracks.MovieTime;
import medusa.work.BadInputException;

/** The columns that may tell the time of each frame: that of the frames, and any beside it. */
final class TimeColumns {
  private static final int MOST_BESIDE = 4;

  /** A column with more fields that are no times holds something else. */
  private static final int MOST_FAULTS = 100;

  /** The keys of times, beyond those that may stand for the frame. */
  private static final Pattern BESIDE =
      Pattern.compile(
          "(real|abs|absolute|rel|relative|acquisition)time|timeelapsed|deltat|age|days?");

  /** A key that holds its unit, as do TimeMin and hours. */
  private static final Pattern WITH_UNIT = Pattern.compile("(?:time|t)?([a-z]{2,}|h)");

  private final ColumnRoles columns;
  private final NumberParser numbers;
  private final List<Beside> beside = new ArrayList<>();

  /** A column that need not hold times, so nothing in it is an error. */
  private static final class Beside {
    final ColumnHeading heading;
    final NumberParser parser = new NumberParser(new ReadLog("", "line"));
    final TDoubleArrayList times = new TDoubleArrayList();
    int faults;

    Beside(ColumnHeading heading) {
      this.heading = heading;
    }

    void add(RowFields fields, NumberParser ofTable) {
      int index = heading.index();
      double time = ofTable.number(fields, index);
      try {
        boolean spelled =
            Double.isNaN(time)
                && faults <= MOST_FAULTS
                && !FieldText.read(fields.text(index)).isEmpty();
        times.add(spelled ? parser.time(fields, heading, 0) : time);
      } catch (BadInputException noTime) {
        faults++;
        times.add(Double.NaN);
      }
    }
  }

  /** The parser is the one that reads the frames. */
  TimeColumns(ColumnRoles columns, NumberParser numbers) {
    this.columns = columns;
    this.numbers = numbers;
    if (columns.has(ColumnRole.FRAME)) {
      columns.headings().stream()
          .filter(heading -> columns.isFree(heading, ColumnRole.FRAME))
          .filter(
              heading ->
                  ColumnRole.FRAME.rank(heading) >= 0
                      || FrameNumbering.mayHoldTimes(heading)
                      || BESIDE.matcher(heading.key()).matches())
          .limit(MOST_BESIDE)
          .forEach(heading -> beside.add(new Beside(heading)));
    }
  }

  Stream<ColumnHeading> headings() {
    return beside.stream().map(column -> column.heading);
  }

  void add(RowFields fields) {
    for (Beside column : beside) {
      column.add(fields, numbers);
    }
  }

  /** The unit of time of the column that gives the frames, or the empty string. */
  String unitOfFrames(SpotTable table) {
    return unit(table, columns.get(ColumnRole.FRAME), numbers);
  }

  private static String unit(SpotTable table, ColumnHeading heading, NumberParser parser) {
    String stated = parser.timeUnit().isEmpty() ? table.unit(heading) : parser.timeUnit();
    Matcher key = WITH_UNIT.matcher(heading.key());
    String unit = parser.unitOfClock(stated.isEmpty() && key.matches() ? key.group(1) : stated);
    return Units.isTime(unit) ? unit : "";
  }

  /** The columns beside the frames that have a unit of time. */
  Stream<ColumnHeading> timed(SpotTable table) {
    return usable(table).map(column -> column.heading);
  }

  private Stream<Beside> usable(SpotTable table) {
    return beside.stream()
        .filter(
            column ->
                column.faults <= MOST_FAULTS
                    && !unit(table, column.heading, column.parser).isEmpty());
  }

  /**
   * What the first column with an even interval says of a specimen, whose rows have their frames.
   */
  StatedTime stated(SpotTable rows) {
    List<StatedTime> stated = new ArrayList<>();
    if (columns.has(ColumnRole.FRAME)
        && !columns.choices().gives("frame")
        && !unitOfFrames(rows).isEmpty()) {
      StatedTime own = stated(rows, columns.get(ColumnRole.FRAME), unitOfFrames(rows), rows::time);
      // The note on how the times became frames has told the interval.
      stated.add(own.time().isKnown() ? own.untold() : own);
    }
    usable(rows)
        .map(
            column ->
                stated(
                    rows,
                    column.heading,
                    unit(rows, column.heading, column.parser),
                    row -> column.times.get(rows.origin(row))))
        .forEach(stated::add);
    return stated.stream()
        .min(Comparator.comparing(each -> !each.time().isKnown()))
        .orElse(StatedTime.NONE);
  }

  private StatedTime stated(
      SpotTable rows, ColumnHeading heading, String unit, IntToDoubleFunction timeOf) {
    FrameTimes times = new FrameTimes();
    for (int row = 0; row < rows.size(); row++) {
      times.add(rows.frame(row), timeOf.applyAsDouble(row));
    }
    String source = "the column " + ReadLog.quote(heading.text());
    StatedTime stated = StatedTime.of(times, MovieTime.unitOf(unit), source);
    boolean programmed =
        (columns.dialect() == TableDialect.TRACKMATE || columns.dialect() == TableDialect.MTRACKJ)
                && unit.equalsIgnoreCase(StatedTime.DEFAULT_UNIT)
            || columns.dialect() == TableDialect.IMARIS;
    return programmed
            && stated.unit().equals("s")
            && stated.time().isKnown()
            && stated.time().interval() == 1
        ? StatedTime.placeholder(stated.time(), source)
        : stated;
  }
}
