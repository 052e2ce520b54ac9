package medusa.imagej.windows;

import ij.measure.ResultsTable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.imagej.windows.TypedBar.Part;
import medusa.persistence.Bar;
import medusa.results.saved.SavedAnalysis;

/**
 * Finds the feature, bar or frame that a table's row stands for. It goes by the row's values, since
 * the user may have sorted or deleted rows.
 */
final class TableRowLookup {
  private static final String FEATURE = "feature";
  private static final String FRAME = "frame";
  private static final String TRACK = "track";
  private static final List<String> BAR = List.of("type", "dimension", "birth", "death", "ends");

  private final SavedAnalysis analysis;
  private final ChoosableBars bars;
  private final BarChooser chooser;
  private ObjIntConsumer<String> picker = (track, frame) -> {};

  TableRowLookup(SavedAnalysis analysis, ChoosableBars bars, BarChooser chooser) {
    this.analysis = analysis;
    this.bars = bars;
    this.chooser = chooser;
  }

  /** The picker gets the track and the frame of a row that stands for a cell. */
  void onCell(ObjIntConsumer<String> action) {
    picker = action;
  }

  /** The first row of a track in a frame, or -1. */
  static int rowOf(ResultsTable table, String track, int frame) {
    return IntStream.range(0, table.columnExists(TRACK) ? table.size() : 0)
        .filter(row -> isOf(table, row, track, frame))
        .findFirst()
        .orElse(-1);
  }

  static boolean isOf(ResultsTable table, int row, String track, int frame) {
    return table.columnExists(TRACK)
        && (!table.columnExists(FRAME) || table.getValue(FRAME, row) == frame)
        && table.getStringValue(TRACK, row).equals(TableWindow.asShown(track));
  }

  boolean canChoose(ResultsTable table) {
    return Stream.of(FEATURE, FRAME, TRACK).anyMatch(table::columnExists) || holdsBars(table);
  }

  private static boolean holdsBars(ResultsTable table) {
    return BAR.stream().allMatch(table::columnExists);
  }

  /** A row that the user has edited into something else chooses nothing. */
  void choose(ResultsTable table, int row) {
    if (table.columnExists(FEATURE)) {
      double number = table.getValue(FEATURE, row);
      analysis.features().stream()
          .filter(feature -> feature.number() == number)
          .findAny()
          .ifPresent(feature -> chooser.choose(TypedBar.of(feature), Part.WHOLE));
    } else if (holdsBars(table)) {
      bar(table, row).ifPresent(bar -> chooser.choose(bar, Part.WHOLE));
    } else if (table.columnExists(TRACK)) {
      String shown = table.getStringValue(TRACK, row);
      double frame =
          table.columnExists(FRAME) ? table.getValue(FRAME, row) : chooser.focus().state().time();
      analysis.replay().tracks().list().stream()
          .filter(track -> TableWindow.asShown(track.name()).equals(shown))
          .findAny()
          .ifPresent(track -> picker.accept(track.name(), (int) Math.round(frame)));
    } else if (table.columnExists(FRAME)) {
      double frame = table.getValue(FRAME, row);
      if (Arrays.stream(analysis.replay().frames()).anyMatch(each -> each == frame)) {
        chooser.focus().moveTo(frame);
      }
    }
  }

  private Optional<TypedBar> bar(ResultsTable table, int row) {
    String shown = table.getStringValue("type", row);
    int equalBefore =
        (int) IntStream.range(0, row).filter(above -> areEqual(table, above, row)).count();
    return analysis.barcodes().keySet().stream()
        .filter(type -> TableWindow.asShown(type).equals(shown))
        .flatMap(
            type ->
                analysis.barcodes().get(type).stream()
                    .filter(bar -> isIn(table, row, bar))
                    .map(bar -> bars.find(type, bar, equalBefore)))
        .findFirst();
  }

  private static boolean areEqual(ResultsTable table, int one, int other) {
    return Stream.of("birth", "death", "dimension")
            .allMatch(column -> table.getValue(column, one) == table.getValue(column, other))
        && Stream.of("type", "ends")
            .allMatch(
                column ->
                    table.getStringValue(column, one).equals(table.getStringValue(column, other)));
  }

  private static boolean isIn(ResultsTable table, int row, Bar bar) {
    return bar.birth() == table.getValue("birth", row)
        && bar.death() == table.getValue("death", row)
        && bar.dimension() == table.getValue("dimension", row)
        && bar.ends().label().equals(table.getStringValue("ends", row));
  }

  void step(int direction) {
    chooser.step(direction);
  }
}
