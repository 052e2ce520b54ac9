package medusa.results;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import medusa.work.files.FileErrors;

/**
 * The files in a folder that are an earlier run's. Its summary lists them, and that is how they are
 * told from the user's own.
 */
final class EarlierRun {
  private final Path folder;
  private final Set<String> listed = new TreeSet<>();

  /** By file, the summaries of runs that were killed while they moved their files in place. */
  private final Map<Path, Summary> killed;

  /** Whether a run's files are there without their list, so that only their content tells. */
  private final boolean listIsLost;

  /** The wanted files are those of the new run. */
  EarlierRun(Path folder, List<ResultFile> wanted) {
    this.folder = folder;
    Summary summary = Summary.find(folder);
    killed = Summary.drafts(folder);
    listed.addAll(summary.files());
    killed.values().forEach(draft -> listed.addAll(draft.files()));
    listed.remove(Summary.FILE);
    // One table with a header of Medusa's may well be the user's, but several are a run's.
    listIsLost =
        Files.exists(folder.resolve(Summary.FILE))
            ? !summary.has(Summary.FILES) || !endsLine(folder.resolve(Summary.FILE))
            : wanted.stream().filter(file -> begins(file.path(), file)).limit(2).count() == 2;
  }

  /** The list is the last row, so a summary that is cut within it lacks its line end. */
  private static boolean endsLine(Path summary) {
    try (RandomAccessFile in = new RandomAccessFile(summary.toFile(), "r")) {
      in.seek(in.length() - 1);
      return in.read() < ' ';
    } catch (IOException e) {
      throw FileErrors.cannotRead(summary, e);
    }
  }

  private boolean begins(String path, ResultFile like) {
    Path file = folder.resolve(path);
    return Files.isRegularFile(file) && MedusaMarks.begins(file, like.opening());
  }

  /** Whether it wrote the file at this path, which the new one would replace. */
  boolean wrote(String path, ResultFile replacement) {
    if (!listed.contains(path)) {
      return listIsLost && begins(path, replacement);
    }
    // The user may have saved another file under the name since.
    return !wasChangedSince(path)
        || MedusaMarks.beginsLike(folder.resolve(path), replacement.opening());
  }

  /** Paths within the folder. */
  Set<String> listed() {
    return listed;
  }

  Set<Path> summaryDrafts() {
    return killed.keySet();
  }

  boolean wasChangedSince(String path) {
    Path file = folder.resolve(path);
    try {
      Path summary = killed.keySet().stream().findAny().orElse(folder.resolve(Summary.FILE));
      return Files.getLastModifiedTime(file).compareTo(Files.getLastModifiedTime(summary)) > 0;
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }
}
