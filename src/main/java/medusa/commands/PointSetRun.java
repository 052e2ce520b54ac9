package medusa.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import medusa.commands.SortingInput.Tracked;
import medusa.io.reading.Imported.Specimen;
import medusa.results.ResultFile;
import medusa.results.RunFolder;
import medusa.results.SafeNames;
import medusa.results.Summary;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.results.tables.TracksTable;
import medusa.work.BadInputException;
import medusa.work.files.StagedFiles;

/**
 * One run of a {@link PointSetCommand}, on one movie or on each specimen of a table. It reads,
 * saves all files or none, and shows the tables; a subclass computes.
 */
abstract class PointSetRun {
  private static final String COMMAND = "command";

  /**
   * What was computed of one movie.
   *
   * @param summary adds the rows of {@code summary.csv} between the parameters and the warnings
   * @param tables saved, shown and given to scripts
   * @param files only saved
   * @param afterwards what is left to show once all is saved, unless the input was split
   */
  record Outcome(
      Consumer<Rows> summary, List<Table> tables, List<ResultFile> files, Runnable afterwards) {
    Outcome(Consumer<Rows> summary, List<Table> tables, List<ResultFile> files) {
      this(summary, tables, files, () -> {});
    }
  }

  private record Shown(List<Table> tables, Runnable afterwards) {}

  final Input input;
  final Given given;
  final Frontend frontend;
  final int threads;

  /** Null if the tables are only shown. */
  final Path folder;

  private final String name;
  private final List<String> ownTables;
  private final SortingInput cells;

  /**
   * Checks the options, and reads nothing yet.
   *
   * @param name the command's
   * @param ownTables the names of the tables that are replaced whoever wrote them
   */
  PointSetRun(
      String name,
      List<String> ownTables,
      Input input,
      Given given,
      Path folder,
      Frontend frontend) {
    this.name = name;
    this.ownTables = ownTables;
    this.input = input;
    this.given = given;
    this.folder = folder;
    this.frontend = frontend;
    threads = given.threads(frontend.defaultThreads());
    cells = new SortingInput(input, given.with(Given.POINT_SETS, "true"), frontend);
    if (folder == null && !frontend.keepsResults()) {
      throw missingFolder();
    }
  }

  static BadInputException missingFolder() {
    return MedusaCommand.missing("output", "Give the folder for the results.");
  }

  /** The command's own options, as {@code summary.csv} has them. */
  abstract Map<String, String> parameters();

  /** Works on one movie. Progress, results and warnings go to {@code told}. */
  abstract Outcome compute(Particles particles, Transcript told);

  /** Whether the command is a {@link WeightedCommand}, and can use radii in this run. */
  boolean takesWeights() {
    return false;
  }

  /** Refuses a folder in which the results would do harm. */
  void checkPlace(Path place) {
    Outputs.checkFolder("output", place);
    Stream.concat(ownTables.stream().map(table -> table + ".csv"), Stream.of(Summary.FILE))
        .map(place::resolve)
        .forEach(
            file -> {
              Outputs.checkApart("output", file, "input", input.file());
              Outputs.checkFile("output", file);
            });
    Summary earlier = Summary.find(place);
    if (earlier.has("version") && !earlier.text(COMMAND).equals(name)) {
      throw new BadInputException(
          "--output: %s holds the results of another command, which would be lost. Choose another folder."
              .formatted(place));
    }
  }

  /** Opens what else the run needs, once the folder is checked and before the input is read. */
  void prepare() {}

  final void run() {
    if (folder != null) {
      checkPlace(folder);
    }
    prepare();
    cells.open();
    Shown shown;
    try (StagedFiles staged = new StagedFiles()) {
      shown =
          cells.specimens().isEmpty()
              ? runOne(cells.tracked(), folder, staged, frontend)
              : runEach(cells.specimens(), staged);
      frontend.checkCanceled();
      staged.commit();
    }
    if (folder != null) {
      frontend.say("The results are in " + folder + ".");
    }
    shown.tables().forEach(frontend::give);
    frontend.show(shown.tables());
    shown.afterwards().run();
  }

  private Shown runEach(List<Specimen> specimens, StagedFiles staged) {
    if (folder == null) {
      throw MedusaCommand.missing("output", "Give a folder, in which each specimen gets its own.");
    }
    List<String> names = SafeNames.of(specimens.stream().map(Specimen::name).toList());
    names.forEach(specimen -> checkPlace(folder.resolve(specimen)));
    for (int i = 0; i < names.size(); i++) {
      Specimen specimen = specimens.get(i);
      Path place = folder.resolve(names.get(i));
      SpecimenFrontend.run(
          specimen.name(),
          frontend,
          own -> {
            Tracked tracked = cells.tracked(specimen.tracks(), own);
            tracked.settings().put(Summary.SPECIMEN, specimen.name());
            return runOne(tracked, place, staged, own);
          });
    }
    Table summary =
        Summary.table(
            allParameters(cells.settings(specimens.get(0).tracks())),
            rows -> rows.text("specimens").count(specimens.size()).endRow());
    stage(folder, summary, List.of(), staged, frontend);
    return new Shown(List.of(summary), () -> {});
  }

  /** Stages all files unless the place is null. */
  private Shown runOne(Tracked tracked, Path place, StagedFiles staged, Frontend user) {
    Transcript told = new Transcript(user, tracked.warnings());
    Particles particles =
        new Particles(tracked, cells.statedDimension(), takesWeights(), given, told);
    Outcome outcome = compute(particles, told);
    Map<String, String> parameters = allParameters(tracked.settings());
    parameters.put("dimension", String.valueOf(particles.dimension()));
    parameters.replace("weighted", String.valueOf(particles.isWeighted()));
    String warnings = String.join(" ", told.warnings());
    Table summary =
        Summary.table(
            parameters,
            outcome.summary().andThen(rows -> rows.text(Summary.WARNINGS).text(warnings).endRow()));
    List<Table> tables = new ArrayList<>(outcome.tables());
    if (tracked.source() != null) {
      tables.add(TracksTable.of(tracked.tracks()));
    }
    if (place != null) {
      List<ResultFile> files = new ArrayList<>(tables.stream().map(ResultFile::of).toList());
      files.addAll(outcome.files());
      stage(place, summary, files, staged, user);
    }
    tables.add(0, summary);
    return new Shown(tables, outcome.afterwards());
  }

  private void stage(
      Path place, Table summary, List<ResultFile> files, StagedFiles staged, Frontend user) {
    RunFolder run = new RunFolder(place, input.file(), ownTables);
    run.stage(staged, summary, files, threads, user);
    run.warnings().forEach(user::warn);
  }

  private Map<String, String> allParameters(Map<String, String> ofReading) {
    Map<String, String> parameters = new LinkedHashMap<>(ofReading);
    parameters.put(COMMAND, name);
    parameters.putAll(parameters());
    parameters.putIfAbsent("dimension", orAuto("dimension"));
    if (takesWeights()) {
      parameters.put("weighted", orAuto("weighted"));
    }
    parameters.put("threads", String.valueOf(threads));
    return parameters;
  }

  /** The option as it was given, or auto. */
  final String orAuto(String option) {
    return given.has(option) ? given.text(option) : Numbers.AUTO;
  }
}
