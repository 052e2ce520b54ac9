package medusa.results;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import medusa.io.reading.ReadLog;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.SideBySide;
import medusa.work.Workers;
import medusa.work.files.StagedFiles;

/**
 * A folder that a {@link RunOutput} has claimed. It puts a run's files in place of an earlier
 * run's. Where another file has a result's name, the result is called {@code NAME-medusa}.
 */
@Internal
public final class RunFolder {
  private static final String STAGE = "Writing the results";
  private static final String OPTION = "output";

  private final RunOutput output;
  private final Path folder;
  private final List<String> mainTables;
  private final boolean isSubfolder;
  private final List<String> changed = new ArrayList<>();
  private final Set<Path> superseded = new HashSet<>();

  /** Where each file goes, by the path that it would like. */
  private final Map<String, String> places = new LinkedHashMap<>();

  RunFolder(RunOutput output, Path folder, List<String> mainTables, boolean isSubfolder) {
    this.output = output;
    this.folder = folder;
    this.mainTables = mainTables;
    this.isSubfolder = isSubfolder;
    RunOutput.checkFolder(OPTION, folder);
  }

  public Path path() {
    return folder;
  }

  /** The folder of one specimen, which is checked now and committed with this one. */
  public RunFolder subfolder(String name, List<String> itsMainTables) {
    RunFolder inner = new RunFolder(output, folder.resolve(name), itsMainTables, true);
    inner.check();
    return inner;
  }

  /** The summary is how results are found, so it alone cannot take another name. */
  void check() {
    Path summary = folder.resolve(Summary.FILE);
    output.checkPlace(OPTION, summary);
    mainTables.forEach(this::checkTable);
    if (output.hasRead(summary)) {
      throw RunOutput.refusal(OPTION, summary, "this run reads it", "Choose another place.");
    }
    if (Files.exists(summary) && !MedusaMarks.isOnSummaryIn(folder)) {
      throw RunOutput.foreign(OPTION, summary);
    }
  }

  /** Refuses a table whose place is the file of an option, or can take no file. */
  public void checkTable(String name) {
    checkPlace(name + ".csv");
  }

  /** As {@link #checkTable}, for any file. */
  public void checkPlace(String path) {
    output.checkPlace(OPTION, folder.resolve(path));
  }

  /** Refuses the folder if it holds results, and their summary does not pass the test. */
  public void requireEarlier(Predicate<Summary> ofSameCommand) {
    requireEarlier(folder, ofSameCommand);
  }

  /** The same for a folder that is not claimed. */
  public static void requireEarlier(Path folder, Predicate<Summary> ofSameCommand) {
    Summary earlier = Summary.find(folder);
    if (earlier.isMedusas() && !ofSameCommand.test(earlier)) {
      throw new BadInputException(
          "--output: %s holds the results of another command, which would be lost. Choose another folder."
              .formatted(folder));
    }
  }

  /** Lists a file that is in the folder among this run's, and leaves it as it is. */
  public void keep(Path file) {
    String name = file.getFileName().toString();
    places.put(name, name);
  }

  /** Lets the run replace a file of Medusa's that no summary lists, if its own holds all of it. */
  public void supersede(Path file) {
    superseded.add(file);
  }

  /** Writes the files, for the commit. The summary is the newest, and appears last. */
  public void stage(Table summary, List<ResultFile> files, int threads, Progress progress) {
    stage(summary, files, any -> List.of(), threads, progress);
  }

  /** The same with more files, which are made while the first are written. */
  public void stage(
      Table summary,
      List<ResultFile> files,
      Function<Progress, List<ResultFile>> more,
      int threads,
      Progress progress) {
    StagedFiles staged = output.staged();
    if (isSubfolder) {
      staged.claimFolder(folder);
      output.clearLeftovers(folder);
    }
    check();
    EarlierRun earlier = new EarlierRun(folder, files);
    clearSubfolders();
    progress.report(STAGE, 0);
    List<ResultFile> later =
        SideBySide.of(threads, progress, own -> write(files, earlier, threads, own), more).side();
    if (!later.isEmpty()) {
      EarlierRun ofAll =
          new EarlierRun(folder, Stream.concat(files.stream(), later.stream()).toList());
      write(later, ofAll, threads, Workers.silent(progress));
    }
    Set<String> kept = Set.copyOf(places.values());
    earlier.listed().stream()
        .filter(path -> !kept.contains(path) && !places.containsKey(path))
        .forEach(path -> removeStale(path, earlier));
    earlier.summaryDrafts().forEach(staged::remove);
    String listed = String.join(" ", places.values());
    new Table(
            summary.name(),
            summary.columns(),
            summary.content().andThen(rows -> rows.text(Summary.FILES).text(listed).endRow()))
        .saver()
        .save(staged, folder.resolve(Summary.FILE), progress);
    if (isSubfolder) {
      staged.releaseSubfolder(folder);
    }
  }

  private List<ResultFile> write(
      List<ResultFile> files, EarlierRun earlier, int threads, Progress progress) {
    files.forEach(file -> places.put(file.path(), freePath(file, earlier)));
    return Workers.mapReporting(
        STAGE,
        files.size(),
        threads,
        progress,
        (number, shared) -> {
          ResultFile file = files.get(number);
          file.saver().save(output.staged(), place(file.path()), shared);
          return file;
        });
  }

  /** A killed run may have had other figures, meshes or specimens than this one. */
  private void clearSubfolders() {
    File[] subfolders = folder.toFile().listFiles(File::isDirectory);
    for (File subfolder : subfolders == null ? new File[0] : subfolders) {
      Path path = subfolder.toPath();
      if (!output.staged().leftIn(path).isEmpty()) {
        output.clearLeftovers(path);
        output.staged().removeIfEmpty(path);
      }
    }
  }

  private void removeStale(String path, EarlierRun earlier) {
    Path file = folder.resolve(path);
    if (!Files.isRegularFile(file) || output.hasRead(file)) {
      return;
    }
    if (earlier.wasChangedSince(path)) {
      changed.add(path);
    } else {
      output.staged().remove(file);
      if (!file.getParent().equals(folder)) {
        output.staged().removeIfEmpty(file.getParent());
      }
    }
  }

  /** Where a file that was staged under this path goes. */
  public Path place(String path) {
    return folder.resolve(places.get(path));
  }

  /** Tells of the files that were left alone. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    places.forEach(
        (path, place) -> {
          if (!path.equals(place)) {
            Path file = folder.resolve(path);
            String reason =
                output.hasRead(file) ? "was read by this run" : "is not from an earlier run";
            warnings.add(
                "%s %s, so it stays, and Medusa's is called %s.".formatted(file, reason, place));
          }
        });
    if (!changed.isEmpty()) {
      warnings.add(
          "These files in %s are no part of this run, but stay, since they were changed after the earlier one: %s."
              .formatted(folder, ReadLog.quote(changed)));
    }
    return warnings;
  }

  private String freePath(ResultFile file, EarlierRun earlier) {
    String path = file.path();
    int slash = path.indexOf('/');
    if (slash > 0 && isInTheWay(folder.resolve(path.substring(0, slash)))) {
      path = path.substring(0, slash) + "-medusa" + path.substring(slash);
    }
    int ending = path.lastIndexOf('.');
    String free = path;
    for (int attempt = 1; !isFree(free, file, earlier); attempt++) {
      String mark = attempt == 1 ? "-medusa" : "-medusa" + attempt;
      free = path.substring(0, ending) + mark + path.substring(ending);
    }
    return free;
  }

  private static boolean isInTheWay(Path subfolder) {
    return Files.exists(subfolder, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(subfolder);
  }

  private boolean isFree(String path, ResultFile wanted, EarlierRun earlier) {
    Path file = folder.resolve(path);
    return !Files.exists(file, LinkOption.NOFOLLOW_LINKS)
        || Files.isRegularFile(file)
            && !output.hasRead(file)
            && (superseded.contains(file) || earlier.wrote(path, wanted));
  }
}
