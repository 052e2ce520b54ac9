package medusa.results;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import medusa.io.reading.ReadLog;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Workers;
import medusa.work.files.FileErrors;
import medusa.work.files.StagedFiles;

/**
 * Puts a run's files in place of an earlier run's. The summary lists them, which is how the next
 * run tells them from the user's own.
 */
@Internal
public final class RunFolder {
  private static final String STAGE = "Writing the results";

  private final Path folder;
  private final Path input;
  private final List<String> reserved;
  private final Set<String> earlier;
  private final Map<Path, Summary> killed;
  private final List<String> changed = new ArrayList<>();

  /** Where each file goes, by the path that it would like. */
  private final Map<String, String> places = new LinkedHashMap<>();

  /**
   * @param input the file that must stay whatever its name, or null
   * @param reserved the tables that are replaced whoever wrote them
   */
  public RunFolder(Path folder, Path input, List<String> reserved) {
    this.folder = folder;
    this.input = input;
    this.reserved = reserved.stream().map(name -> name + ".csv").toList();
    earlier = new TreeSet<>(Summary.find(folder).files());
    killed = Summary.drafts(folder);
    killed.values().forEach(summary -> earlier.addAll(summary.files()));
    earlier.remove(Summary.FILE);
  }

  /** Saves the files, all of them or none. */
  public void write(Table summary, List<ResultFile> files, int threads, Progress progress) {
    try (StagedFiles staged = new StagedFiles()) {
      stage(staged, summary, files, threads, progress);
      progress.checkCanceled();
      staged.commit();
    }
  }

  /** Writes the files, for the caller to commit. The summary is the newest, and appears last. */
  public void stage(
      StagedFiles staged, Table summary, List<ResultFile> files, int threads, Progress progress) {
    files.forEach(file -> places.put(file.path(), freePath(file)));
    progress.report(STAGE, 0);
    AtomicInteger written = new AtomicInteger();
    Workers.map(
        files.size(),
        threads,
        progress,
        (number, shared) -> {
          ResultFile file = files.get(number);
          file.saver().save(staged, place(file.path()), shared);
          shared.report(STAGE, (double) written.incrementAndGet() / files.size());
          return file;
        });
    earlier.removeAll(Set.copyOf(places.values()));
    earlier.forEach(path -> removeStale(path, staged));
    killed.keySet().forEach(staged::remove);
    String listed = String.join(" ", places.values());
    new Table(
            summary.name(),
            summary.columns(),
            summary.content().andThen(rows -> rows.text(Summary.FILES).text(listed).endRow()))
        .saver()
        .save(staged, folder.resolve(Summary.FILE), progress);
  }

  private void removeStale(String path, StagedFiles staged) {
    Path file = folder.resolve(path);
    if (!Files.isRegularFile(file) || isInput(file)) {
      return;
    }
    if (isNewerThanItsRun(file)) {
      changed.add(path);
    } else {
      staged.remove(file);
      if (!file.getParent().equals(folder)) {
        staged.removeIfEmpty(file.getParent());
      }
    }
  }

  private boolean isNewerThanItsRun(Path file) {
    try {
      Path summary = killed.keySet().stream().findAny().orElse(folder.resolve(Summary.FILE));
      return Files.getLastModifiedTime(file).compareTo(Files.getLastModifiedTime(summary)) > 0;
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }

  /** Where a file that was staged under this path goes. */
  public Path place(String path) {
    return folder.resolve(places.get(path));
  }

  /** Tells of the files that were taken for the user's, and so left alone. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    places.forEach(
        (path, place) -> {
          if (!path.equals(place)) {
            warnings.add(
                "%s is not from an earlier run, so it stays, and Medusa's is called %s."
                    .formatted(folder.resolve(path), place));
          }
        });
    if (!changed.isEmpty()) {
      warnings.add(
          "These files in %s are no part of this run, but stay, since they were changed after the earlier one: %s."
              .formatted(folder, ReadLog.quote(changed)));
    }
    return warnings;
  }

  private String freePath(ResultFile file) {
    String path = file.path();
    int slash = path.indexOf('/');
    if (slash > 0 && isInTheWay(folder.resolve(path.substring(0, slash)))) {
      path = path.substring(0, slash) + "-medusa" + path.substring(slash);
    }
    int ending = path.lastIndexOf('.');
    String free = path;
    for (int attempt = 1; !isFree(free, file.opening()); attempt++) {
      String mark = attempt == 1 ? "-medusa" : "-medusa" + attempt;
      free = path.substring(0, ending) + mark + path.substring(ending);
    }
    return free;
  }

  private static boolean isInTheWay(Path subfolder) {
    return Files.exists(subfolder, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(subfolder);
  }

  private boolean isFree(String path, String opening) {
    Path file = folder.resolve(path);
    if (reserved.contains(path) || !Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return true;
    }
    return Files.isRegularFile(file)
        && !isInput(file)
        && (earlier.contains(path) || beginsWith(file, opening));
  }

  private boolean isInput(Path file) {
    try {
      return input != null && Files.exists(input) && Files.isSameFile(file, input);
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }

  private static boolean beginsWith(Path file, String opening) {
    byte[] wanted = opening.getBytes(StandardCharsets.UTF_8);
    try (InputStream in = Files.newInputStream(file)) {
      return wanted.length > 0 && Arrays.equals(wanted, in.readNBytes(wanted.length));
    } catch (IOException unreadable) {
      return false;
    }
  }
}
