package medusa.pipeline.sorting;

import static medusa.work.Words.count;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.pipeline.study.StudyMovie;
import medusa.results.ResultFile;
import medusa.results.RunFolder;
import medusa.results.RunOutput;
import medusa.results.Summary;
import medusa.results.Table;
import medusa.work.BadInputException;
import medusa.work.Version;
import medusa.work.Workers;

/**
 * The jobs of a comparison that a cluster runs before the merge: the plan, and one for each movie.
 * None claims the comparison's folder, so they can run side by side.
 */
final class ClusterJobs {
  private static final String SUBFOLDER = "jobs";
  private static final String RECORDS = "records";
  private static final String PLAN = "plan";
  private static final List<String> COLUMNS =
      List.of("job", "specimen", "condition", "input", "memory_mb", "done");

  /** Begins a row of a job's summary, and is followed by the folder that stays without results. */
  private static final String PROBLEM = "problem ";

  private final CompareRun.Options options;
  private final List<StudyMovie> movies;
  private final MovieBatch batch;
  private final RunLog log;

  private record Planned(StudyMovie movie, long megabytes, boolean isDone) {}

  ClusterJobs(CompareRun.Options options, List<StudyMovie> movies, MovieBatch batch, RunLog log) {
    this.options = options;
    this.movies = movies;
    this.batch = batch;
    this.log = log;
  }

  /** Lists the jobs, and analyzes nothing. */
  Table plan(RunOutput output) {
    RunFolder folder = output.claimFolder(options.folder().resolve(SUBFOLDER), List.of(PLAN));
    List<Planned> jobs = IntStream.range(0, movies.size()).mapToObj(this::planned).toList();
    Table plan =
        new Table(
            PLAN,
            COLUMNS,
            rows -> {
              int number = 0;
              for (Planned job : jobs) {
                rows.count(++number).text(job.movie.name()).text(job.movie.condition());
                rows.text(job.movie.path().toString()).count(job.megabytes);
                rows.text(String.valueOf(job.isDone)).endRow();
              }
            });
    folder.stage(summary(Map.of()), List.of(ResultFile.of(plan)), 1, log);
    output.commit(log);
    folder.warnings().forEach(log::warn);
    log.say(
        "%s lists %s, of which %,d must still run."
            .formatted(
                folder.place(PLAN + ".csv"),
                count(jobs.size(), "job"),
                jobs.stream().filter(job -> !job.isDone).count()));
    return plan;
  }

  private Planned planned(int index) {
    log.report("Planning the jobs", (double) index / movies.size());
    log.checkCanceled();
    StudyMovie movie = movies.get(index);
    Optional<Path> results = batch.currentResults(index);
    long megabytes =
        results.isPresent()
            ? MemoryNeed.ofSpots(spotsIn(results.get()))
            : MemoryNeed.of(
                movie.path(),
                options.withSheetRow().apply(movie.options()).input().reading(),
                Workers.silent(log));
    return new Planned(movie, megabytes, results.isPresent());
  }

  private static double spotsIn(Path results) {
    return OptionValues.finite(Summary.find(results).text("spots")).orElse(0);
  }

  /** Analyzes one movie, and saves what kept it from that for the merge. */
  void analyze(int number, RunOutput output) {
    if (number > movies.size()) {
      throw OptionValues.refusal("job", "a number from 1 to " + movies.size(), number);
    }
    RunFolder folder =
        output.claimFolder(recordOf(batch.folderOf(number - 1), options.folder()), List.of());
    batch.run(number - 1, number);
    Map<String, String> problems = new LinkedHashMap<>();
    batch.problems().forEach((place, problem) -> problems.put(PROBLEM + place, problem));
    folder.stage(summary(problems), List.of(), 1, log);
    output.commit(log);
    if (batch.lackedMemory()) {
      // Another status than that of a bad movie tells a workflow to try again with more.
      throw new BadInputException("The job ran out of memory. " + log.memoryRemedy());
    }
  }

  /** Why a job left no results in this folder within the output, as {@code movies/NAME}. */
  static String problemOf(String results, Path output) {
    String problem = Summary.find(recordOf(results, output)).text(PROBLEM + results);
    return problem.isEmpty()
        ? "No job has finished for this movie as it is now, with these options. Run its job again."
        : problem;
  }

  /** The specimens of one table share a job. */
  private static Path recordOf(String results, Path output) {
    return output.resolve(SUBFOLDER).resolve(RECORDS).resolve(results.split("/")[1]);
  }

  private Table summary(Map<String, String> rows) {
    Map<String, String> all = new LinkedHashMap<>();
    all.put("version", Version.current());
    all.put("input", options.input().toString());
    all.putAll(rows);
    return Summary.table(all, none -> {});
  }
}
