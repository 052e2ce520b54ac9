package medusa;

import java.nio.file.Path;
import medusa.results.Table;
import medusa.results.stack.MovieStack;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import medusa.work.files.StagedFiles;

/** Saves one file outside of a run. */
public final class Saving {
  private Saving() {}

  public static void table(Table table, Path file) {
    save(table.saver(), file, Progress.NONE);
  }

  public static void stack(Tracks tracks, Path file, Progress progress) {
    save((files, target, own) -> MovieStack.write(tracks, files, target, own), file, progress);
  }

  private static void save(Table.Saver saver, Path file, Progress progress) {
    try (StagedFiles files = new StagedFiles()) {
      saver.save(files, file, progress);
      files.commit();
    }
  }
}
