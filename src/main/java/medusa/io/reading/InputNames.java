package medusa.io.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import medusa.work.Internal;

/**
 * The names that options can refer to, gathered while an input is read so that a dialog can list
 * them. They are there even if the input is then refused. For one thread.
 */
@Internal
public final class InputNames {
  /** Gathers nothing. */
  static final InputNames UNWANTED = new InputNames();

  /** A column with more values holds measurements, and its values are not listed. */
  private static final int MOST_VALUES = 60;

  private List<String> columns = List.of();
  private final List<Set<String>> values = new ArrayList<>();
  private boolean takeRoles;

  /** The columns of a table, to which {@code --columns} can give roles. */
  public void setColumns(List<String> names) {
    set(names, true);
  }

  /** A tracker's features, tag sets or other sources of types. */
  public void setFeatures(List<String> names) {
    set(names, false);
  }

  private void set(List<String> names, boolean withRoles) {
    if (this != UNWANTED) {
      columns = List.copyOf(names);
      takeRoles = withRoles;
      values.clear();
      names.forEach(name -> values.add(new TreeSet<>()));
    }
  }

  /** Takes a row's field in each column. */
  public void addRow(IntFunction<String> fields) {
    for (int column = 0; column < values.size(); column++) {
      String value = values.get(column).size() > MOST_VALUES ? "" : fields.apply(column);
      if (!value.isEmpty()) {
        values.get(column).add(value);
      }
    }
  }

  public List<String> columns() {
    return columns.stream().filter(name -> !name.isBlank()).distinct().toList();
  }

  public boolean takeRoles() {
    return takeRoles;
  }

  /** Empty if they are many or unknown. */
  public List<String> values(String column) {
    int index = columns.indexOf(column);
    return index < 0 || values.get(index).size() > MOST_VALUES
        ? List.of()
        : List.copyOf(values.get(index));
  }
}
