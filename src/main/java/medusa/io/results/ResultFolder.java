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
   * @param allNames every table that the command can write; those that this run lacks are removed
   */
  public static void write(
      Path folder, List<Table> tables, List<String> allNames, int threads, Progress progress) {
    progress.report(STAGE, 0);
    try (StagedFiles files = new StagedFiles()) {
      AtomicInteger written = new AtomicInteger();
      Workers.map(
          tables.size(),
          threads,
          progress,
          (number, shared) -> {
            Table table = tables.get(number);
            table.saver().save(files, file(folder, table.name()), shared);
            shared.report(STAGE, (double) written.incrementAndGet() / tables.size());
            return table;
          });
      progress.checkCanceled();
      files.commit();
    }
    for (String name : allNames) {
      if (tables.stream().noneMatch(table -> table.name().equals(name))) {
        remove(file(folder, name));
      }
    }
  }

  private static void remove(Path stale) {
    try {
      Files.deleteIfExists(stale);
    } catch (IOException e) {
      throw new BadInputException(
          "The new tables are saved, but " + stale + " is from an earlier run. Delete it.", e);
    }
  }
}
