package medusa.pipeline.sorting;

import static medusa.work.Words.count;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import medusa.analysis.comparison.FailedMovie;
import medusa.analysis.comparison.Specimen;
import medusa.io.reading.Imported;
import medusa.pipeline.Failure;
import medusa.pipeline.OptionMentions;
import medusa.pipeline.RelayLog;
import medusa.pipeline.RunLog;
import medusa.pipeline.SpecimenLog;
import medusa.pipeline.input.Input;
import medusa.pipeline.input.MovieInput;
import medusa.pipeline.input.TrackedMovie;
import medusa.pipeline.study.Fingerprint;
import medusa.pipeline.study.StudyMovie;
import medusa.results.RunFolder;
import medusa.results.RunOutput;
import medusa.results.SafeNames;
import medusa.results.Summary;
import medusa.results.saved.SavedSpecimen;
import medusa.results.tables.SortingTables;
import medusa.work.BadInputException;
import medusa.work.Version;
import medusa.work.files.FilesRead;

/**
 * Analyzes movies one by one, and goes on past those that fail. Each one's results are saved as
 * soon as they are there, so a later run takes up where this one stops.
 */
final class MovieBatch {
  private static final String SUBFOLDER = "movies";

  private final List<StudyMovie> movies;
  private final Path output;
  private final List<MovieOptions> movieOptions = new ArrayList<>();
  private final RunLog log;
  private final List<Specimen> specimens = new ArrayList<>();
  private final List<FailedMovie> gaps = new ArrayList<>();

  /** A specimen, and where its results go within the output. */
  private record Job(String name, String condition, Path input, String folder) {
    /** In full, since the names of files often differ only at their ends. */
    String label() {
      return '"' + name.replaceAll("\\p{Cc}", " ") + '"';
    }
  }

  /** Refuses a bad option of any movie, before the first is computed. */
  MovieBatch(
      List<StudyMovie> movies,
      Path output,
      Function<Map<String, String>, MovieOptions> withSheetRow,
      RunLog log) {
    this.movies = movies;
    this.output = output;
    this.log = log;
    for (StudyMovie movie : movies) {
      try {
        movieOptions.add(withSheetRow.apply(movie.options()));
      } catch (BadInputException e) {
        throw new BadInputException(
            movie.place() + ": " + OptionMentions.firstAsColumn(e.getMessage()), e);
      }
    }
  }

  List<Specimen> specimens() {
    return specimens;
  }

  List<FailedMovie> gaps() {
    return gaps;
  }

  void run() {
    List<String> folders = SafeNames.of(movies.stream().map(StudyMovie::name).toList());
    for (int i = 0; i < movies.size(); i++) {
      StudyMovie movie = movies.get(i);
      Job job =
          new Job(movie.name(), movie.condition(), movie.path(), SUBFOLDER + "/" + folders.get(i));
      String prefix = "%d of %d, %s: ".formatted(i + 1, movies.size(), job.label());
      RunLog own = new SpecimenLog(log, prefix);
      MovieOptions options = movieOptions.get(i);
      attempt(job, own, () -> take(movie, job, options, own));
    }
  }

  private void attempt(Job job, RunLog own, Runnable work) {
    log.checkCanceled();
    try {
      work.run();
    } catch (RuntimeException | OutOfMemoryError failure) {
      if (Failure.isCancellation(failure)) {
        throw failure;
      }
      String problem =
          Failure.explain(failure, log.memoryRemedy())
              .orElse(
                  "A fault in Medusa (%s). Run sorting on this movie, and report what it prints."
                      .formatted(failure));
      gaps.add(new FailedMovie(job.name, job.condition, job.input.toString(), problem));
      own.warn("Left out. " + problem);
    }
  }

  private void take(StudyMovie movie, Job job, MovieOptions options, RunLog own) {
    if (movie.isResult()) {
      String shown = fromOutput(movie.path());
      add(SavedSpecimen.read(movie.path(), job.name, job.condition, shown, own), "Merged", own);
      return;
    }
    Map<String, String> decisive = new HashMap<>(options.chosen());
    decisive.put("version", Version.current());
    // It is taken before the reading, so a file that changes meanwhile is computed again.
    String fingerprint = FilesRead.peek(() -> Fingerprint.of(movie.path(), decisive, own));
    if (!options.splits() && reuse(job, fingerprint, own)) {
      return;
    }
    MovieInput input = MovieInput.toFollow(Input.ofFile(movie.path()), options.input(), quiet(own));
    if (input.specimens().isEmpty()) {
      if (!options.splits() || !reuse(job, fingerprint, own)) {
        analyze(job, input::tracked, options, fingerprint, own);
      }
    } else {
      takeEach(job, input, options, fingerprint);
    }
  }

  /** With forward slashes. On another drive, it stays absolute. */
  private String fromOutput(Path folder) {
    Path base = output.toAbsolutePath().normalize();
    Path path = folder.toAbsolutePath().normalize();
    Path relative = base.getRoot().equals(path.getRoot()) ? base.relativize(path) : path;
    return relative.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  private void takeEach(Job table, MovieInput input, MovieOptions options, String fingerprint) {
    List<Imported.Specimen> parts = input.specimens();
    List<String> folders = SafeNames.of(parts.stream().map(Imported.Specimen::name).toList());
    for (int i = 0; i < parts.size(); i++) {
      Imported.Specimen part = parts.get(i);
      Job job =
          new Job(
              movies.size() == 1 ? part.name() : table.name + "/" + part.name(),
              part.condition().isEmpty() ? table.condition : part.condition(),
              table.input,
              table.folder + "/" + folders.get(i));
      String prefix = "Specimen %d of %d, %s: ".formatted(i + 1, parts.size(), job.label());
      RunLog own = new SpecimenLog(log, prefix);
      String ownPrint = fingerprint + "#" + i;
      Supplier<TrackedMovie> tracked = () -> input.tracked(part.tracks(), quiet(own));
      attempt(
          job,
          own,
          () -> {
            if (!reuse(job, ownPrint, own)) {
              analyze(job, tracked, options, ownPrint, own);
            }
          });
    }
  }

  private boolean reuse(Job job, String fingerprint, RunLog own) {
    if (!FilesRead.peek(() -> SavedSpecimen.isCurrent(output.resolve(job.folder), fingerprint))) {
      return false;
    }
    try {
      // If they turn out damaged, they are to be replaced, so they are no input.
      add(FilesRead.peek(() -> saved(job, own)), "Kept from an earlier run", own);
      return true;
    } catch (BadInputException damaged) {
      own.warn("The earlier results are not kept. " + damaged.getMessage());
      return false;
    }
  }

  private void analyze(
      Job job,
      Supplier<TrackedMovie> tracked,
      MovieOptions options,
      String fingerprint,
      RunLog own) {
    Map<String, String> further = new LinkedHashMap<>();
    further.put(Summary.SPECIMEN, job.name);
    further.put(SavedSpecimen.FINGERPRINT, fingerprint);
    try (RunOutput saving = new RunOutput()) {
      saving.noteInput("input", job.input);
      RunFolder folder = saving.claimFolder(output.resolve(job.folder), SortingTables.NAMES);
      new MovieAnalysis(tracked.get(), options.analysis(), further, own).stage(folder, null);
      saving.commit(own);
    }
    // Reading it back makes the comparison the same, whether computed, resumed or merged.
    add(saved(job, own), "Analyzed", own);
  }

  private Specimen saved(Job job, RunLog own) {
    return SavedSpecimen.read(output.resolve(job.folder), job.name, job.condition, job.folder, own);
  }

  private void add(Specimen specimen, String how, RunLog own) {
    specimens.add(specimen);
    own.say(
        "%s: %s in %s; %s."
            .formatted(
                how,
                count((long) specimen.number("tracks"), "track"),
                count((long) specimen.number("frames"), "frame"),
                specimen.text("verdict")));
  }

  /** The accounts of many movies would bury their warnings. */
  private static RunLog quiet(RunLog own) {
    return RelayLog.warningsOnly(own);
  }
}
