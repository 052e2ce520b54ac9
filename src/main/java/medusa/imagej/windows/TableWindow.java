package medusa.imagej.windows;

import ij.WindowManager;
import ij.measure.ResultsTable;
import java.awt.Window;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import medusa.io.text.FieldText;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.work.Internal;

/** Shows a table in ImageJ, in a window that a later run reuses. */
@Internal
public final class TableWindow implements Rows {
  /** ImageJ holds every row as text, and takes seconds to show more than these. */
  static final int MAX_ROWS = 50_000;

  private static final int CASCADE_STEP = 32;

  private static final Set<String> PARTIAL = ConcurrentHashMap.newKeySet();

  private final ResultsTable shown = new ResultsTable();
  private final String title;
  private final List<String> columns;
  private long row;
  private int column;

  /** Takes the rows, and does not hold on to the table. */
  TableWindow(Table table) {
    title = title(table.name());
    columns = table.columns();
    shown.setPrecision(6);
    shown.showRowNumbers(false);
    for (int i = 0; i < columns.size(); i++) {
      shown.getFreeColumn(columns.get(i));
    }
    table.content().accept(this);
  }

  /**
   * Opens the window, and tells if it holds only the first rows.
   *
   * @param cascadeIndex how far to shift the window, since ImageJ would pile all tables on one spot
   */
  public static void show(Table table, int cascadeIndex, Consumer<String> notes) {
    String title = title(table.name());
    boolean isNew = WindowManager.getWindow(title) == null;
    new TableWindow(table).show(notes);
    Window frame = WindowManager.getWindow(title);
    if (isNew && frame != null) {
      frame.setLocation(CASCADE_STEP * (cascadeIndex + 1), CASCADE_STEP * (cascadeIndex + 4));
    }
  }

  /**
   * Opens the window wherever ImageJ puts it. It holds a copy of the rows, since the user may sort
   * and delete them.
   */
  void show(Consumer<String> notes) {
    ((ResultsTable) shown.clone()).show(title);
    PARTIAL.remove(title);
    if (row > MAX_ROWS) {
      PARTIAL.add(title);
      notes.accept(
          String.format(
              Locale.ROOT,
              "The window \"%s\" shows the first %,d of %,d rows. The file that --output saves"
                  + " holds them all.",
              title,
              MAX_ROWS,
              row));
    }
  }

  /** Whether the window of this title was last given only the first rows of its table. */
  public static boolean isPartial(String title) {
    return PARTIAL.contains(title);
  }

  /** The title of the window that shows the table of this name. */
  static String title(String name) {
    return "Medusa " + name;
  }

  /**
   * The text as the window holds it. A formula gets an apostrophe, since rows may be copied to a
   * spreadsheet, and a tab becomes a space, since the window splits rows at tabs.
   */
  static String asShown(String text) {
    return (FieldText.isFormula(text) ? "'" + text : text).replace('\t', ' ');
  }

  /** The second field of the row whose first field is this name, or the empty string. */
  String textAfter(String name) {
    for (int i = 0; i < shown.size(); i++) {
      if (shown.getStringValue(0, i).equals(name)) {
        return shown.getStringValue(1, i);
      }
    }
    return "";
  }

  ResultsTable table() {
    return shown;
  }

  @Override
  public Rows text(String text) {
    if (row < MAX_ROWS) {
      shown.setValue(columns.get(column++), (int) row, asShown(text));
    }
    return this;
  }

  @Override
  public Rows count(long count) {
    return number(count);
  }

  @Override
  public Rows number(double value) {
    if (Double.isNaN(value)) {
      return text("");
    }
    if (row < MAX_ROWS) {
      shown.setValue(columns.get(column++), (int) row, value);
    }
    return this;
  }

  @Override
  public Rows measured(double value) {
    return number(value);
  }

  @Override
  public Rows time(double time) {
    return number(time);
  }

  @Override
  public void endRow() {
    row++;
    column = 0;
  }
}
