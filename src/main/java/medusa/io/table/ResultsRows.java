package medusa.io.table;

import ij.measure.ResultsTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import medusa.io.text.Decimals;
import medusa.io.text.RowFields;

/** The rows of an open Results table as ImageJ would save them, but with every digit. */
final class ResultsRows implements RowSource {
  private final ResultsTable table;
  private final List<String> header = new ArrayList<>(List.of("", "Label"));
  private final List<Integer> columns = new ArrayList<>();
  private final RowFields fields = new RowFields();
  private final boolean labeled;
  private int row = -1;

  ResultsRows(ResultsTable table) {
    this.table = table;
    for (int column = 0; column <= table.getLastColumn(); column++) {
      if (table.columnExists(column)) {
        columns.add(column);
        header.add(Objects.toString(table.getColumnHeading(column), "").strip());
      }
    }
    labeled = table.getHeadings().length > columns.size();
    if (!labeled) {
      header.remove(1);
    }
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public boolean next() {
    if (++row >= table.size()) {
      return false;
    }
    fields.clear();
    fields.add(Integer.toString(row + 1));
    if (labeled) {
      fields.add(Objects.toString(table.getLabel(row), ""));
    }
    for (int column : columns) {
      double value = table.getValueAsDouble(column, row);
      if (Double.isFinite(value)) {
        StringBuilder digits = new StringBuilder();
        Decimals.appendExact(digits, value);
        fields.add(digits.toString());
      } else {
        fields.add(Objects.toString(table.getStringValue(column, row), ""));
      }
    }
    return true;
  }

  @Override
  public RowFields fields() {
    return fields;
  }

  @Override
  public int line() {
    return row + 1;
  }
}
