package medusa.io.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import medusa.io.StagedFiles;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Workers;

/** Saves the tables of one run: side by side on several threads, and all of them or none. */
@Internal
public final class ResultFolder {
  private static final String STAGE = "Writing the tables";

  private ResultFolder() {}

  public static Path file(Path folder, String table) {
    return folder.resolve(table + ".csv");
  }

  /**
   * Replaces an earlier run's tables.
   *
   * @param earlier the tables that an earlier run may have left; those that this run lacks go
   */
  public static void write(
      Path folder, List<Table> tables, List<String> earlier, int threads, Progress progress) {
    try (StagedFiles files = new StagedFiles()) {
      stage(files, folder, tables, threads, progress);
      progress.checkCanceled();
      files.commit();
    }
    stale(folder, tables, earlier).forEach(ResultFolder::remove);
  }

  /** Writes the tables, for the caller to commit. No file is newer than that of the first. */
  public static void stage(
      StagedFiles files, Path folder, List<Table> tables, int threads, Progress progress) {
    progress.report(STAGE, 0);
    AtomicInteger written = new AtomicInteger();
    Workers.map(
        tables.size() - 1,
        threads,
        progress,
        (number, shared) -> {
          Table table = tables.get(number + 1);
          table.saver().save(files, file(folder, table.name()), shared);
          shared.report(STAGE, (double) written.incrementAndGet() / tables.size());
          return table;
        });
    tables.get(0).saver().save(files, file(folder, tables.get(0).name()), progress);
  }

  /** The files of the earlier tables that these do not replace. */
  public static List<Path> stale(Path folder, List<Table> tables, List<String> earlier) {
    return earlier.stream()
        .filter(name -> tables.stream().noneMatch(table -> table.name().equals(name)))
        .map(name -> file(folder, name))
        .toList();
  }

  public static void remove(Path stale) {
    try {
      Files.deleteIfExists(stale);
    } catch (IOException e) {
      throw new BadInputException(
          "The new tables are saved, but " + stale + " is from an earlier run. Delete it.", e);
    }
  }
}
