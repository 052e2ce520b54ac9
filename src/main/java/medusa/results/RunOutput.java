package medusa.results;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import medusa.io.TrackFiles;
import medusa.io.image.ImageFiles;
import medusa.io.writing.ImageReference;
import medusa.io.zarr.GeffWriter;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.files.FilesRead;
import medusa.work.files.StagedFiles;

/**
 * The one writer of all commands. Its rule: a run replaces only files that Medusa wrote and that
 * the run has not read. Any other file stays. A result in a {@link RunFolder} then takes another
 * name, and one whose name the user gave is refused.
 *
 * <pre>{@code
 * try (RunOutput output = new RunOutput()) {
 *   output.noteInput("input", input);
 *   output.claimFile("output", target);
 *   Table table = compute(read(input));
 *   output.stage("output", target, table.saver(), progress);
 *   output.commit(progress);
 * }
 * }</pre>
 *
 * <p>Open it before anything is read, and claim the places before the computation, so that no
 * result is lost at its end. The files appear together or not at all, and no other run can write to
 * a claimed place meanwhile.
 */
@Internal
public final class RunOutput implements AutoCloseable {
  private static final String ELSEWHERE = "Choose another place.";

  private final FilesRead read = FilesRead.record();
  private final StagedFiles staged = new StagedFiles();

  /** The real paths that options name, each with its option. */
  private final Map<Path, String> named = new HashMap<>();

  /** Notes the file of an option, which may be null, before it is read. */
  public void noteInput(String option, Path file) {
    if (file != null) {
      named.putIfAbsent(StagedFiles.resolved(FilesRead.note(file)), option);
    }
  }

  /**
   * Claims a folder of results.
   *
   * @param mainTables the names of the tables whose place must not be the file of an option
   */
  public RunFolder claimFolder(Path folder, List<String> mainTables) {
    RunFolder claimed = new RunFolder(this, folder, mainTables, false);
    staged.claimFolder(folder);
    claimed.check();
    clearLeftovers(folder);
    return claimed;
  }

  /** Claims a file that an option names. */
  public void claimFile(String option, Path file) {
    checkFile(option, file);
    claimName(option, file);
    named.putIfAbsent(StagedFiles.resolved(file), option);
  }

  /** As {@link #claimFile}, for a table, which takes the place of no image. */
  public void claimTable(String option, Path file) {
    checkTable(option, file);
    claimFile(option, file);
  }

  /**
   * Refuses a table that cannot or may not be written. An image is no earlier table, whoever wrote
   * it.
   */
  public void checkTable(String option, Path file) {
    checkPlace(option, file);
    if (Files.isReadable(file) && FilesRead.peek(() -> ImageFiles.isImage(file))) {
      throw refusal(option, file, "it is an image", ELSEWHERE);
    }
    checkFile(option, file);
  }

  /** As {@link #claimTable}, for tracks, which are a folder if their name asks for GEFF. */
  public void claimTracks(String option, Path place) {
    checkTracks(option, place);
    claim(place);
    named.putIfAbsent(StagedFiles.resolved(place), option);
  }

  /** As {@link #checkTable}, for tracks. */
  public void checkTracks(String option, Path place) {
    if (!GeffWriter.isNamed(place)) {
      checkTable(option, place);
      return;
    }
    checkOtherOptions(option, place);
    checkFolder(option, place.toAbsolutePath().getParent());
    if (!Files.exists(place, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    checkFolder(option, place);
    if (StagedFiles.filesIn(place).stream().anyMatch(this::hasRead)) {
      throw refusal(option, place, "this run reads it", ELSEWHERE);
    }
    if (!GeffWriter.mayReplace(place)) {
      throw refusal(
          option,
          place,
          "the folder that is there is not as Medusa writes it, and would be lost",
          "Choose another place, or move that folder away.");
    }
  }

  /** Writes tracks that were claimed, for the commit. The image may be null. */
  public void stageTracks(String option, Path place, Tracks tracks, ImageReference image) {
    checkTracks(option, place);
    TrackFiles.write(tracks, place, image, staged);
  }

  /** Claims the files that are named after this one, which itself is not written. */
  public void claimName(String option, Path file) {
    checkPlace(option, file);
    claim(file);
  }

  private void claim(Path file) {
    staged.claimFile(file);
    clearLeftovers(StagedFiles.resolved(file).getParent());
  }

  /** Refuses a file that cannot or may not be written. */
  private void checkFile(String option, Path file) {
    checkPlace(option, file);
    if (hasRead(file)) {
      throw refusal(option, file, "this run reads it", ELSEWHERE);
    }
    if (Files.exists(file) && !MedusaMarks.isOn(file)) {
      throw foreign(option, file);
    }
  }

  /** Writes a file that was claimed, for the commit. */
  public void stage(String option, Path file, Table.Saver saver, Progress progress) {
    checkFile(option, file);
    saver.save(staged, file, progress);
  }

  /** Puts all files in place. */
  public void commit(Progress progress) {
    progress.checkCanceled();
    staged.commit();
  }

  StagedFiles staged() {
    return staged;
  }

  boolean hasRead(Path file) {
    return read.contains(file);
  }

  /** The draft of a summary stays, since it tells that the folder is mixed, and of what. */
  void clearLeftovers(Path folder) {
    for (Path file : staged.leftIn(folder)) {
      if (Summary.ofDraft(file).isEmpty()) {
        StagedFiles.deleteScratch(file);
      }
    }
  }

  private void checkOtherOptions(String option, Path file) {
    String other = named.getOrDefault(StagedFiles.resolved(file), option);
    if (!other.equals(option)) {
      throw refusal(option, file, "it is the file of --" + other + " too", ELSEWHERE);
    }
  }

  /** Refuses a place where no file can be written, or that another option names. */
  void checkPlace(String option, Path file) {
    checkOtherOptions(option, file);
    if (Files.isDirectory(file)) {
      throw refusal(option, file, "it is a folder", "Give the name of a file.");
    }
    // Where standard output is redirected, its name leads to a file that must not be replaced.
    boolean stream = file.toAbsolutePath().normalize().toString().matches("/dev/(std|fd/).*");
    if (stream || Files.exists(file) && !Files.isRegularFile(file)) {
      throw refusal(option, file, "it is no ordinary file", "Give the name of a file.");
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw refusal(option, file, "it is read-only", "Choose another place, or allow writing.");
    }
    checkFolder(option, file.toAbsolutePath().getParent());
  }

  /** The folder exists or can be created. Whether it takes files shows when it is claimed. */
  static void checkFolder(String option, Path folder) {
    Path existing = folder.toAbsolutePath();
    while (existing.getParent() != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw refusal(option, folder, existing + " is no folder", ELSEWHERE);
    }
    if (!Files.isWritable(existing)) {
      throw refusal(option, folder, existing + " takes no new files", ELSEWHERE);
    }
  }

  static BadInputException foreign(String option, Path file) {
    return refusal(
        option,
        file,
        "the file that is there is not as Medusa writes it, and would be lost",
        "Choose another place, or move that file away.");
  }

  /** As in "--output: cannot write a.csv, because it is a folder. Give the name of a file." */
  static BadInputException refusal(String option, Path path, String cause, String remedy) {
    return new BadInputException(
        "--" + option + ": cannot write " + path + ", because " + cause + ". " + remedy);
  }

  @Override
  public void close() {
    try (read) {
      staged.close();
    }
  }
}
