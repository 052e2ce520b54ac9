package medusa.commands;

import static medusa.work.Words.count;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import medusa.analysis.comparison.FailedMovie;
import medusa.analysis.comparison.Specimen;
import medusa.commands.SortingInput.Tracked;
import medusa.io.reading.Imported;
import medusa.pipeline.study.Fingerprint;
import medusa.pipeline.study.StudyMovie;
import medusa.results.SafeNames;
import medusa.results.Summary;
import medusa.results.saved.SavedSpecimen;
import medusa.results.tables.SortingTables;
import medusa.work.BadInputException;
import medusa.work.Version;

/**
 * Analyzes movies one by one, and goes on past those that fail. Each one's results are saved as
 * soon as they are there, so a later run takes up where this one stops.
 */
final class Batch {
  private static final String SUBFOLDER = "movies";

  /** The options that change no movie's results. */
  private static final Set<String> INERT =
      Set.of("input", "output", "threads", "control", "condition");

  private final List<StudyMovie> movies;
  private final Path output;
  private final Given given;
  private final Frontend frontend;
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
  Batch(List<StudyMovie> movies, Path output, Given given, Frontend frontend) {
    this.movies = movies;
    this.output = output;
    this.given = given;
    this.frontend = frontend;
    for (StudyMovie movie : movies) {
      try {
        check(optionsOf(movie), frontend);
      } catch (BadInputException e) {
        throw new BadInputException(
            movie.place() + ": " + e.getMessage().replaceFirst("^--", ""), e);
      }
    }
  }

  /** Refuses options that no movie could take. */
  static SortingOptions check(Given given, Frontend frontend) {
    given.readOptions();
    Linking.of(given, frontend);
    Detection.checkOptions(given);
    return SortingOptions.parse(given, frontend);
  }

  /** Those of the given options that only an analysis would heed. */
  static String[] unusedByResults(Given given) {
    return given.texts().keySet().stream()
        .filter(name -> !INERT.contains(name) && !name.equals("seed"))
        .sorted()
        .toArray(String[]::new);
  }

  private Given optionsOf(StudyMovie movie) {
    Given own = given;
    for (Map.Entry<String, String> option : movie.options().entrySet()) {
      own = own.with(option.getKey(), option.getValue());
    }
    return own;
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
      Frontend own = new SpecimenFrontend(frontend, prefix);
      attempt(job, own, () -> take(movie, job, own));
    }
  }

  private void attempt(Job job, Frontend own, Runnable work) {
    frontend.checkCanceled();
    try {
      work.run();
    } catch (RuntimeException | OutOfMemoryError failure) {
      if (Failure.isCancellation(failure)) {
        throw failure;
      }
      String problem =
          Failure.explain(failure, frontend.memoryRemedy())
              .orElse(
                  "A fault in Medusa (%s). Run sorting on this movie, and report what it prints."
                      .formatted(failure));
      gaps.add(new FailedMovie(job.name, job.condition, job.input.toString(), problem));
      own.warn("Left out. " + problem);
    }
  }

  private void take(StudyMovie movie, Job job, Frontend own) {
    if (movie.isResult()) {
      String shown = fromOutput(movie.path());
      add(SavedSpecimen.read(movie.path(), job.name, job.condition, shown, own), "Merged", own);
      return;
    }
    Given options = optionsOf(movie);
    Map<String, String> decisive = new HashMap<>(options.texts());
    decisive.keySet().removeAll(INERT);
    decisive.put("version", Version.current());
    // It is taken before the reading, so a file that changes meanwhile is computed again.
    String fingerprint = Fingerprint.of(movie.path(), decisive, own);
    if (!options.has("split") && reuse(job, fingerprint, own)) {
      return;
    }
    SortingInput cells = new SortingInput(Input.ofFile(movie.path(), ""), options, new Quiet(own));
    cells.open();
    if (cells.specimens().isEmpty()) {
      if (!options.has("split") || !reuse(job, fingerprint, own)) {
        analyze(job, cells::tracked, options, fingerprint, own);
      }
    } else {
      takeEach(job, cells, options, fingerprint);
    }
  }

  /** With forward slashes. On another drive, it stays absolute. */
  private String fromOutput(Path folder) {
    Path base = output.toAbsolutePath().normalize();
    Path path = folder.toAbsolutePath().normalize();
    Path relative = base.getRoot().equals(path.getRoot()) ? base.relativize(path) : path;
    return relative.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  private void takeEach(Job table, SortingInput cells, Given options, String fingerprint) {
    List<Imported.Specimen> parts = cells.specimens();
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
      Frontend own = new SpecimenFrontend(frontend, prefix);
      String ownPrint = fingerprint + "#" + i;
      Supplier<Tracked> tracked = () -> cells.tracked(part.tracks(), new Quiet(own));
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

  private boolean reuse(Job job, String fingerprint, Frontend own) {
    if (!SavedSpecimen.isCurrent(output.resolve(job.folder), fingerprint)) {
      return false;
    }
    try {
      add(saved(job, own), "Kept from an earlier run", own);
      return true;
    } catch (BadInputException damaged) {
      own.warn("The earlier results are not kept. " + damaged.getMessage());
      return false;
    }
  }

  private void analyze(
      Job job, Supplier<Tracked> tracked, Given options, String fingerprint, Frontend own) {
    Path folder = output.resolve(job.folder);
    SortingRun.checkPlaces(folder, SortingTables.NAMES, job.input);
    Map<String, String> further = new LinkedHashMap<>();
    further.put(Summary.SPECIMEN, job.name);
    further.put(SavedSpecimen.FINGERPRINT, fingerprint);
    new Analysis(tracked.get(), SortingOptions.parse(options, frontend), further, own)
        .save(folder, job.input);
    SavedSpecimen.tidy(folder);
    // Reading it back makes the comparison the same, whether computed, resumed or merged.
    add(saved(job, own), "Analyzed", own);
  }

  private Specimen saved(Job job, Frontend own) {
    return SavedSpecimen.read(output.resolve(job.folder), job.name, job.condition, job.folder, own);
  }

  private void add(Specimen specimen, String how, Frontend own) {
    specimens.add(specimen);
    own.say(
        "%s: %s in %s; %s."
            .formatted(
                how,
                count((long) specimen.number("tracks"), "track"),
                count((long) specimen.number("frames"), "frame"),
                specimen.text("verdict")));
  }

  /** Passes on the warnings alone, since the accounts of many movies would bury them. */
  private record Quiet(Frontend user) implements Frontend {
    @Override
    public void say(String sentence) {}

    @Override
    public void warn(String sentence) {
      user.warn(sentence);
    }

    @Override
    public int defaultThreads() {
      return user.defaultThreads();
    }

    @Override
    public void report(String stage, double fraction) {
      user.report(stage, fraction);
    }

    @Override
    public boolean isCanceled() {
      return user.isCanceled();
    }
  }
}
