package medusa.commands;

import static medusa.io.reading.ReadLog.quote;
import static medusa.work.Words.count;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import medusa.analysis.comparison.Comparison;
import medusa.analysis.comparison.FailedMovie;
import medusa.analysis.comparison.Specimen;
import medusa.pipeline.study.NaturalOrder;
import medusa.pipeline.study.Study;
import medusa.pipeline.study.StudyMovie;
import medusa.report.ComparisonReport;
import medusa.results.ResultFile;
import medusa.results.RunFolder;
import medusa.results.Summary;
import medusa.results.Table;
import medusa.results.saved.SavedSpecimen;
import medusa.results.tables.ComparisonTables;
import medusa.work.BadInputException;
import medusa.work.Version;

/** One run of {@code compare}. */
final class CompareRun {
  private final Path input;
  private final Path folder;
  private final Given given;
  private final SortingOptions options;
  private final Transcript frontend;
  private final String control;

  /** Checks the options and the folder, and reads nothing yet. */
  CompareRun(Path input, Path folder, Given given, Frontend frontend) {
    this.input = input;
    this.folder = folder;
    this.given = given;
    this.frontend = new Transcript(frontend, List.of());
    control = given.texts().getOrDefault("control", "");
    options = Batch.check(given, frontend);
    Outputs.checkFolder("output", folder);
    Outputs.checkApart("output", folder.resolve(Summary.FILE), "input", input);
    Outputs.checkFile("output", folder.resolve(Summary.FILE));
    Summary earlier = Summary.find(folder);
    if (earlier.has("version") && !earlier.has(ComparisonTables.CONDITIONS)) {
      throw new BadInputException(
          "--output: %s holds the results of another command, which a comparison would replace. Choose another place."
              .formatted(folder));
    }
  }

  /** Gives the report. */
  Path run() {
    String conditionColumn = given.readOptions().condition();
    Study study = Study.read(input, folder, conditionColumn, given.has("split"));
    frontend.tell(study.understood(), study.warnings());
    List<StudyMovie> movies = study.movies();
    boolean inTables = given.has("split") && !conditionColumn.isEmpty();
    if (!inTables) {
      checkControl(movies.stream().map(StudyMovie::condition).toList());
      if (movies.get(0).place().isEmpty()) {
        given.warnUnused(frontend, "The subfolders are the conditions", "condition");
      }
    }
    if (movies.stream().allMatch(StudyMovie::isResult)) {
      given.warnUnused(frontend, "The movies are analyzed already", Batch.unusedByResults(given));
    }
    Batch batch =
        new Batch(movies, folder, inTables ? given : given.without("condition"), frontend.user());
    batch.run();
    List<FailedMovie> gaps = batch.gaps();
    if (batch.specimens().isEmpty()) {
      throw new BadInputException(
          "None of the movies could be analyzed. The first problem: " + gaps.get(0).problem());
    }
    List<Specimen> specimens = new ArrayList<>(batch.specimens());
    if (inTables) {
      specimens.sort(Comparator.comparing(Specimen::condition, NaturalOrder.INSTANCE));
    }
    if (inTables && gaps.isEmpty()) {
      checkControl(specimens.stream().map(Specimen::condition).toList());
    }
    Comparison comparison =
        new Comparison(specimens, control, options.seed(), options.threads(), frontend);
    comparison.warnings().forEach(frontend::warn);
    return finish(comparison, gaps);
  }

  private void checkControl(List<String> conditions) {
    if (!control.isEmpty() && !conditions.contains(control)) {
      throw new BadInputException(
          "--control: there is no condition %s. Name one of %s."
              .formatted(quote(control), quote(conditions.stream().distinct().toList())));
    }
  }

  private Path finish(Comparison comparison, List<FailedMovie> gaps) {
    Map<String, String> parameters = parameters();
    List<String> warnings = frontend.warnings();
    Table summary = ComparisonTables.summary(parameters, comparison, gaps, warnings);
    List<Table> tables = ComparisonTables.of(comparison, gaps);
    List<ResultFile> files = new ArrayList<>(tables.stream().map(ResultFile::of).toList());
    String title = String.valueOf(input.toAbsolutePath().normalize().getFileName());
    files.addAll(
        ResultFile.ofTexts(ComparisonReport.files(comparison, gaps, title, parameters, warnings)));
    RunFolder saved = new RunFolder(folder, input, List.of());
    saved.write(summary, files, options.threads(), frontend);
    SavedSpecimen.tidy(folder);
    saved.warnings().forEach(frontend::warn);
    comparison.sentences().forEach(frontend::say);
    Path page = saved.place(ComparisonReport.FILE);
    frontend.say("The report is " + page + ".");
    frontend.say("The tables are in " + folder + ".");
    if (!gaps.isEmpty()) {
      frontend
          .user()
          .warnOfGaps(
              "The comparison lacks %s that could not be analyzed: %s."
                  .formatted(
                      count(gaps.size(), "movie"),
                      quote(gaps.stream().map(FailedMovie::name).toList())));
    }
    frontend.user().give("findings", comparison.sentences());
    frontend.user().give("page", page.toFile());
    frontend.user().show(tables);
    return page;
  }

  /** Every option, at its default unless it was given. */
  private Map<String, String> parameters() {
    Map<String, String> parameters = new LinkedHashMap<>();
    parameters.put("version", Version.current());
    MedusaCommand defaults = new CompareCommand();
    for (Option option : defaults.definition().options()) {
      parameters.put(
          option.name(), given.texts().getOrDefault(option.name(), option.text(defaults)));
    }
    parameters.keySet().removeAll(List.of("source", "output"));
    parameters.putAll(options.described());
    return parameters;
  }
}
