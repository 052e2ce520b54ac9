package medusa.results;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import medusa.io.writing.CsvWriter;
import medusa.results.Table.Rows;
import medusa.work.Internal;
import medusa.work.OrderedTasks;
import medusa.work.Progress;
import medusa.work.files.StagedFiles;

/** Writes a table as CSV. */
@Internal
public final class TableFile implements Rows {
  private static final int TIME_DECIMALS = 8;
  private static final int ROWS_BETWEEN_CHECKS = 1 << 14;

  private final CsvWriter csv;
  private final Progress progress;
  private long rows;

  private TableFile(CsvWriter csv, Progress progress) {
    this.csv = csv;
    this.progress = progress;
  }

  public static void write(
      List<String> columns,
      Consumer<Rows> content,
      StagedFiles files,
      Path target,
      Progress progress) {
    try (CsvWriter csv = CsvWriter.create(files, target, columns.toArray(String[]::new))) {
      content.accept(new TableFile(csv, progress));
    }
  }

  @Override
  public Rows text(String text) {
    csv.text(text);
    return this;
  }

  @Override
  public Rows count(long count) {
    csv.number(count);
    return this;
  }

  @Override
  public Rows number(double value) {
    if (Double.isNaN(value)) {
      return text("");
    }
    csv.number(value);
    return this;
  }

  @Override
  public Rows measured(double value) {
    if (!Double.isFinite(value)) {
      return number(value);
    }
    csv.significant(value);
    return this;
  }

  @Override
  public Rows time(double time) {
    if (!Double.isFinite(time)) {
      return number(time);
    }
    csv.fixed(time, TIME_DECIMALS);
    return this;
  }

  @Override
  public void endRow() {
    csv.endRow();
    if (rows++ % ROWS_BETWEEN_CHECKS == 0) {
      progress.checkCanceled();
    }
  }

  @Override
  public void inParts(int count, int threads, ObjIntConsumer<Rows> parts) {
    if (threads == 1) {
      Rows.super.inParts(count, threads, parts);
      return;
    }
    OrderedTasks.run(
        count,
        threads,
        progress,
        number -> {
          CsvWriter part = csv.part();
          parts.accept(new TableFile(part, Progress.NONE), number);
          return part;
        },
        csv::append);
  }
}
