package medusa.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.lineage.RowTest;
import medusa.io.lineage.SpotColumns;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.RowCondition;
import medusa.io.text.RowFields;

/** The columns of a table that {@code --where} names, whatever other roles they have. */
final class AskedColumns {
  private record Tested(ColumnHeading heading, RowTest test) {}

  private final List<Tested> tested = new ArrayList<>();
  private final SpotColumns values = new SpotColumns();
  private final NumberParser numbers;

  AskedColumns(ColumnRoles columns, ReadOptions options, NumberParser numbers) {
    this.numbers = numbers;
    for (RowCondition condition : options.where()) {
      tested.add(new Tested(columns.named("--where", condition.column()), new RowTest(condition)));
    }
  }

  Stream<ColumnHeading> headings() {
    return tested.stream().map(Tested::heading);
  }

  void add(RowFields fields, int row) {
    for (Tested each : tested) {
      int index = each.heading.index();
      if (!each.test.passes(fields.text(index), numbers.number(fields, index))) {
        values.exclude(row);
      }
    }
  }

  /** By the rows of the whole table. */
  SpotColumns values() {
    return values;
  }

  /** Tells of conditions that cannot be meant, once so many rows are read. */
  void report(int rows, ReadLog log) {
    tested.forEach(each -> each.test.report(log));
    if (IntStream.range(0, rows).noneMatch(values::isWanted)) {
      throw SpotColumns.noneWanted(log);
    }
  }
}
