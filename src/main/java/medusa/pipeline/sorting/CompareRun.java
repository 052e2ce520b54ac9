package medusa.pipeline.sorting;

import static medusa.io.reading.ReadLog.quote;
import static medusa.work.Words.count;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import medusa.analysis.Finding;
import medusa.analysis.comparison.Comparison;
import medusa.analysis.comparison.FailedMovie;
import medusa.analysis.comparison.Specimen;
import medusa.analysis.comparison.StudyDesign;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.RunLog;
import medusa.pipeline.Transcript;
import medusa.pipeline.study.NaturalOrder;
import medusa.pipeline.study.OrderOption;
import medusa.pipeline.study.Study;
import medusa.pipeline.study.StudyMovie;
import medusa.report.ComparisonReport;
import medusa.results.ResultFile;
import medusa.results.RunFolder;
import medusa.results.RunOutput;
import medusa.results.Table;
import medusa.results.tables.ComparisonTables;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Version;
import medusa.work.files.FilesRead;

/** The job of {@code compare}: analyzes many movies, and compares their conditions. */
@Internal
public final class CompareRun {
  /**
   * What to compare, and how.
   *
   * @param condition the column of conditions, or empty to find a sheet's by its name
   * @param control the condition that the others are tested against, or empty for all pairs
   * @param block the column of blocks, or empty for none
   * @param usual those of a movie for which no sheet sets any
   * @param withSheetRow gives those of a movie, from the fields of its row by their options' names
   * @param stated each option as the summary is to list it
   */
  public record Options(
      Path input,
      Path folder,
      String condition,
      String control,
      OrderOption order,
      String block,
      JobOption job,
      MovieOptions usual,
      Function<Map<String, String>, MovieOptions> withSheetRow,
      Map<String, String> stated) {}

  /**
   * What a run gives back.
   *
   * @param report null if the job is a plan or one movie
   * @param gaps the warning that movies are left out, which the caller is to give
   */
  public record Result(
      List<Table> tables, List<String> findings, Path report, Optional<String> gaps) {}

  private final Options options;
  private final AnalysisOptions analysis;
  private final RunOutput output;
  private final Transcript log;

  private CompareRun(Options options, RunOutput output, RunLog log) {
    this.options = options;
    this.output = output;
    this.log = new Transcript(log, List.of());
    analysis = options.usual.analysis();
    output.noteInput("input", options.input);
    options.usual.input().box().noteIn(output);
  }

  public static Result run(Options options, RunLog log) {
    try (RunOutput output = new RunOutput()) {
      CompareRun run = new CompareRun(options, output, log);
      return switch (options.job.part()) {
        case ALL, MERGE -> run.compare();
        case PLAN, MOVIE -> run.prepare();
      };
    }
  }

  private Result prepare() {
    List<StudyMovie> movies = readStudy();
    MovieBatch batch = new MovieBatch(movies, options.folder, options.withSheetRow, log.user());
    ClusterJobs jobs = new ClusterJobs(options, movies, batch, log);
    if (options.job.part() == JobOption.Part.PLAN) {
      return new Result(List.of(jobs.plan(output)), List.of(), null, Optional.empty());
    }
    jobs.analyze(options.job.movie(), output);
    return new Result(List.of(), List.of(), null, warningOf(batch.gaps()));
  }

  private boolean hasConditionsInTables() {
    return options.usual.splits() && !options.condition.isEmpty();
  }

  private List<StudyMovie> readStudy() {
    RunFolder.requireEarlier(options.folder, summary -> summary.has(ComparisonTables.CONDITIONS));
    Study study =
        Study.read(
            options.input,
            options.folder,
            options.condition,
            options.block,
            options.usual.splits());
    log.tell(study.understood(), study.warnings());
    List<StudyMovie> movies = study.movies();
    // One movie's results must not replace another movie that is yet to be read.
    movies.forEach(movie -> FilesRead.note(movie.path()));
    if (!hasConditionsInTables()) {
      checkNames(movies.stream().map(StudyMovie::condition).distinct().toList());
      if (movies.get(0).place().isEmpty()) {
        ChosenOptions.of("condition", !options.condition.isEmpty())
            .warnUnused(log, "The subfolders are the conditions");
      }
    }
    if (movies.stream().allMatch(StudyMovie::isResult)) {
      options.usual.unusedByResults().warnUnused(log, "The movies are analyzed already");
    }
    return movies;
  }

  private Result compare() {
    RunFolder folder = output.claimFolder(options.folder, List.of());
    List<StudyMovie> movies = readStudy();
    boolean inTables = hasConditionsInTables();
    MovieBatch batch = new MovieBatch(movies, options.folder, options.withSheetRow, log.user());
    if (options.job.part() == JobOption.Part.MERGE) {
      batch.merge();
    } else {
      batch.run(0, movies.size());
    }
    List<FailedMovie> gaps = batch.gaps();
    if (batch.specimens().isEmpty()) {
      throw new BadInputException(
          "None of the movies could be analyzed. The first problem: " + gaps.get(0).problem());
    }
    List<Specimen> specimens = new ArrayList<>(batch.specimens());
    if (inTables) {
      specimens.sort(Comparator.comparing(Specimen::condition, NaturalOrder.INSTANCE));
    }
    List<String> conditions = specimens.stream().map(Specimen::condition).distinct().toList();
    if (inTables && gaps.isEmpty()) {
      checkNames(conditions);
    }
    if (!movies.stream().allMatch(StudyMovie::isResult)) {
      batch.unknownType(analysis.selection().types()).ifPresent(log::warn);
    }
    boolean hasColumn = inTables || !movies.get(0).place().isEmpty();
    StudyDesign design =
        new StudyDesign(
            options.control,
            options.order.of(conditions),
            hasColumn ? options.condition : "",
            options.block,
            batch.omissions());
    Comparison comparison =
        new Comparison(specimens, design, analysis.seed(), analysis.threads(), log);
    comparison.warnings().forEach(log::warn);
    return finish(folder, comparison, gaps);
  }

  private void checkNames(List<String> conditions) {
    options.order.check(conditions);
    String control = options.control;
    if (!control.isEmpty() && !conditions.contains(control)) {
      throw new BadInputException(
          "--control: there is no condition %s. Name one of %s."
              .formatted(quote(control), quote(conditions)));
    }
  }

  private Result finish(RunFolder folder, Comparison comparison, List<FailedMovie> gaps) {
    Map<String, String> parameters = parameters();
    List<String> warnings = log.warnings();
    Table summary = ComparisonTables.summary(parameters, comparison, gaps, warnings);
    List<Table> tables = ComparisonTables.of(comparison, gaps);
    List<ResultFile> files = new ArrayList<>(tables.stream().map(ResultFile::of).toList());
    String title = String.valueOf(options.input.toAbsolutePath().normalize().getFileName());
    files.addAll(
        ResultFile.ofTexts(ComparisonReport.files(comparison, gaps, title, parameters, warnings)));
    folder.stage(summary, files, analysis.threads(), log);
    output.commit(log);
    folder.warnings().forEach(log::warn);

    Finding.lines(comparison.findings()).forEach(log::say);
    Path page = folder.place(ComparisonReport.FILE);
    log.say("The report is " + page + ".");
    log.say("The tables are in " + options.folder + ".");
    return new Result(tables, comparison.sentences(), page, warningOf(gaps));
  }

  private static Optional<String> warningOf(List<FailedMovie> gaps) {
    return gaps.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The comparison lacks %s that could not be analyzed: %s."
                .formatted(
                    count(gaps.size(), "movie"),
                    quote(gaps.stream().map(FailedMovie::name).toList())));
  }

  private Map<String, String> parameters() {
    Map<String, String> parameters = new LinkedHashMap<>();
    parameters.put("version", Version.current());
    parameters.putAll(options.stated);
    parameters.putAll(analysis.described());
    return parameters;
  }
}
