package medusa.pipeline.sorting;

import static medusa.work.Words.count;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import medusa.analysis.comparison.FailedMovie;
import medusa.analysis.comparison.Specimen;
import medusa.analysis.selection.TypeChoice;
import medusa.analysis.sorting.SortingResult;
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
import medusa.tracks.NameOrder;
import medusa.work.BadInputException;
import medusa.work.Version;
import medusa.work.files.FilesRead;

/**
 * Analyzes movies one by one, and goes on past those that fail. Each one's results are saved as
 * soon as they are there, so a later run takes up where this one stops.
 */
final class MovieBatch {
  /** Raise it when the same version and options come to give other results, so none is reused. */
  private static final int METHODS = 3;

  private static final String SUBFOLDER = "movies";

  /** Of more movies, or of more specimens in a table, only totals and examples are told. */
  private static final int MOST_TOLD = 20;

  private final List<StudyMovie> movies;
  private final Path output;
  private final List<MovieOptions> movieOptions = new ArrayList<>();
  private final RepeatedWarnings log;
  private final List<Specimen> specimens = new ArrayList<>();
  private final List<FailedMovie> gaps = new ArrayList<>();
  private final List<String> omissions = new ArrayList<>();
  private final Map<String, Integer> untold = new LinkedHashMap<>();

  /** The types that the inputs have, before any is merged or chosen. */
  private final Set<String> inputTypes = new TreeSet<>(NameOrder.INSTANCE);

  private boolean hasReadAll = true;

  /** By the folder that stays without results. */
  private final Map<String, String> problems = new LinkedHashMap<>();

  private final List<String> folders;
  private boolean lackedMemory;
  private boolean onlyMerges;

  /** A specimen, and where its results go within the output. */
  private record Job(
      String name, String condition, String block, Path input, String folder, boolean isTold) {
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
    this.log = new RepeatedWarnings(log);
    folders = SafeNames.of(movies.stream().map(StudyMovie::name).toList());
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

  /** Sentences on the specimens of which no row was chosen. */
  List<String> omissions() {
    return omissions;
  }

  Map<String, String> problems() {
    return problems;
  }

  boolean lackedMemory() {
    return lackedMemory;
  }

  /** Within the output. */
  String folderOf(int index) {
    return SUBFOLDER + "/" + folders.get(index);
  }

  /** Those that need no analysis. A table of several specimens must be read to know. */
  Optional<Path> currentResults(int index) {
    StudyMovie movie = movies.get(index);
    if (movie.isResult()) {
      return Optional.of(movie.path());
    }
    Job job = jobOf(index);
    MovieOptions options = movieOptions.get(index);
    Path folder = output.resolve(job.folder);
    RunLog own = logOf(job, job.label() + ": ");
    try {
      if (options.splits()
          || !Files.isDirectory(folder)
          || !SavedSpecimen.isCurrent(folder, fingerprint(movie, options, own))) {
        return Optional.empty();
      }
      saved(job, own); // Refuses results that are damaged.
      return Optional.of(folder);
    } catch (BadInputException forTheJobToTell) {
      return Optional.empty();
    }
  }

  private Job jobOf(int index) {
    StudyMovie movie = movies.get(index);
    return new Job(
        movie.name(),
        movie.condition(),
        movie.block(),
        movie.path(),
        folderOf(index),
        movies.size() <= MOST_TOLD);
  }

  /** Takes the results that jobs have saved, and leaves out the other movies. */
  void merge() {
    onlyMerges = true;
    run(0, movies.size());
  }

  /** The movies from the first index up to, but not including, the second. */
  void run(int from, int to) {
    for (int i = from; i < to; i++) {
      StudyMovie movie = movies.get(i);
      Job job = jobOf(i);
      String prefix = "%d of %d, %s: ".formatted(i + 1, movies.size(), job.label());
      RunLog own = logOf(job, prefix);
      MovieOptions options = movieOptions.get(i);
      if (movies.size() == 1 && options.splits()) {
        // What is wrong with the one table is wrong with the whole study.
        take(movie, job, options, own);
      } else {
        attempt(job, own, () -> take(movie, job, options, own));
      }
    }
    untold.forEach((how, number) -> log.say(how + ": " + count(number, "specimen") + "."));
    log.finish();
  }

  /** Says if no specimen has a type that an option names. One specimen may well lack it. */
  Optional<String> unknownType(TypeChoice choice) {
    try {
      if (hasReadAll) {
        choice.check(inputTypes);
      } else {
        // Saved results know only the types that were analyzed.
        Set<String> types = new TreeSet<>(NameOrder.INSTANCE);
        specimens.forEach(each -> each.timeline().forEach(row -> types.add(row.type())));
        types.remove(SortingResult.ALL);
        new TypeChoice(choice.only(), "").check(types);
      }
      return Optional.empty();
    } catch (BadInputException unknown) {
      return Optional.of(unknown.getMessage());
    }
  }

  private RunLog logOf(Job job, String prefix) {
    return new SpecimenLog(job.isTold ? log.user() : log, prefix);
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
      problems.put(job.folder, problem);
      lackedMemory |= Failure.isLackOfMemory(failure);
      own.warn("Left out. " + problem);
    }
  }

  private void take(StudyMovie movie, Job job, MovieOptions options, RunLog own) {
    if (movie.isResult()) {
      String shown = fromOutput(movie.path());
      hasReadAll = false;
      add(
          job,
          SavedSpecimen.read(movie.path(), job.name, job.condition, shown, own),
          "Merged",
          own);
      return;
    }
    // It is taken before the reading, so a file that changes meanwhile is computed again.
    String fingerprint = fingerprint(movie, options, own);
    if (!options.splits()) {
      if (reuse(job, fingerprint, own)) {
        return;
      }
      refuseInMerge(job);
    }
    MovieInput input =
        MovieInput.toFollow(
            Input.ofFile(movie.path()),
            options.input(),
            options.analysis().selection().takesAll(),
            quiet(own));
    input
        .accountOfWhere()
        .map(told -> (movies.size() == 1 ? "" : job.label() + ": ") + told)
        .ifPresent(omissions::add);
    if (input.specimens().isEmpty()) {
      if (!options.splits() || !reuse(job, fingerprint, own)) {
        analyze(job, input::tracked, options, fingerprint, own);
      }
    } else {
      takeEach(job, input, options, fingerprint);
    }
  }

  private static String fingerprint(StudyMovie movie, MovieOptions options, RunLog own) {
    Map<String, String> decisive = new HashMap<>(options.chosen());
    decisive.put("version", Version.current() + " " + METHODS);
    Path mask = options.analysis().selection().region().file();
    if (mask != null) {
      decisive.put("region", FilesRead.peek(() -> Fingerprint.of(mask, Map.of(), own)));
    }
    return FilesRead.peek(() -> Fingerprint.of(movie.path(), decisive, own));
  }

  private void refuseInMerge(Job job) {
    if (onlyMerges) {
      throw new BadInputException(ClusterJobs.problemOf(job.folder, output));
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
    parts.forEach(part -> inputTypes.addAll(part.tracks().types()));
    if (movies.size() == 1) {
      options.analysis().selection().types().check(inputTypes);
    }
    List<String> subfolders = SafeNames.of(parts.stream().map(Imported.Specimen::name).toList());
    for (int i = 0; i < parts.size(); i++) {
      Imported.Specimen part = parts.get(i);
      Job job =
          new Job(
              movies.size() == 1 ? part.name() : table.name + "/" + part.name(),
              part.condition().isEmpty() ? table.condition : part.condition(),
              part.block(),
              table.input,
              table.folder + "/" + subfolders.get(i),
              table.isTold && parts.size() <= MOST_TOLD);
      String prefix = "Specimen %d of %d, %s: ".formatted(i + 1, parts.size(), job.label());
      RunLog own = logOf(job, prefix);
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
      add(job, FilesRead.peek(() -> saved(job, own)), "Kept from an earlier run", own);
      hasReadAll = false;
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
    refuseInMerge(job);
    Map<String, String> further = new LinkedHashMap<>();
    further.put(Summary.SPECIMEN, job.name);
    further.put(SavedSpecimen.FINGERPRINT, fingerprint);
    try (RunOutput saving = new RunOutput()) {
      saving.noteInput("input", job.input);
      RunFolder folder = saving.claimFolder(output.resolve(job.folder), SortingTables.NAMES);
      TrackedMovie movie = tracked.get();
      inputTypes.addAll(movie.tracks().types());
      new MovieAnalysis(movie, options.analysis(), further, own).stage(folder, null);
      saving.commit(own);
    }
    // Reading it back makes the comparison the same, whether computed, resumed or merged.
    add(job, saved(job, own), "Analyzed", own);
  }

  private Specimen saved(Job job, RunLog own) {
    return SavedSpecimen.read(output.resolve(job.folder), job.name, job.condition, job.folder, own);
  }

  private void add(Job job, Specimen specimen, String how, RunLog own) {
    specimens.add(specimen.inBlock(job.block));
    if (!job.isTold) {
      untold.merge(how, 1, Integer::sum);
      return;
    }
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
