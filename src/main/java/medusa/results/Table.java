package medusa.results;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.files.StagedFiles;

/**
 * A table of results whose rows are made on demand, for a file or a window.
 *
 * @param name the file's name without {@code .csv}
 */
@Internal
public record Table(String name, List<String> columns, Consumer<Rows> content, Saver saver) {
  /** A table whose file holds its rows as they are. */
  public Table(String name, List<String> columns, Consumer<Rows> content) {
    this(
        name,
        columns,
        content,
        (files, target, progress) -> TableFile.write(columns, content, files, target, progress));
  }

  /** Writes the table's file, for the caller to commit. */
  @Internal
  public interface Saver {
    void save(StagedFiles files, Path target, Progress progress);
  }

  /**
   * Takes the fields of a table, from left to right and from top to bottom. A NaN gives an empty
   * field, and infinity is {@code inf}.
   */
  @Internal
  public interface Rows {
    Rows text(String text);

    Rows count(long count);

    /** A number that a file keeps in full. */
    Rows number(double value);

    /** A computed number, which a file keeps to 10 significant digits. Quick to write. */
    Rows measured(double value);

    /** A computed time, which a file keeps to 8 decimals. */
    Rows time(double time);

    void endRow();

    /** Takes the rows of numbered parts in order. Several threads may make them at once. */
    default void inParts(int count, int threads, ObjIntConsumer<Rows> parts) {
      for (int part = 0; part < count; part++) {
        parts.accept(this, part);
      }
    }
  }
}
