package medusa.imagej;

import ij.measure.ResultsTable;
import java.util.List;
import medusa.results.Table;
import medusa.results.Table.Rows;

/** A table for a script. Unlike one in a window, it has every row, and its texts as they are. */
final class ScriptTable implements Rows {
  private final ResultsTable result = new ResultsTable();
  private final List<String> columns;
  private int row;
  private int column;

  private ScriptTable(List<String> columns) {
    this.columns = columns;
    result.showRowNumbers(false);
    columns.forEach(result::getFreeColumn);
  }

  static ResultsTable of(Table table) {
    ScriptTable rows = new ScriptTable(table.columns());
    table.content().accept(rows);
    return rows.result;
  }

  @Override
  public Rows text(String text) {
    result.setValue(columns.get(column++), row, text);
    return this;
  }

  @Override
  public Rows count(long count) {
    return number(count);
  }

  @Override
  public Rows number(double value) {
    result.setValue(columns.get(column++), row, value);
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
