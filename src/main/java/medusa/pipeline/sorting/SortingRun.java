package medusa.pipeline.sorting;

import ij.ImagePlus;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import medusa.analysis.sorting.SortingResult;
import medusa.io.reading.Imported.Specimen;
import medusa.io.reading.ReadLog;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.RunLog;
import medusa.pipeline.SpecimenLog;
import medusa.pipeline.input.Input;
import medusa.pipeline.input.InputOptions;
import medusa.pipeline.input.MovieInput;
import medusa.results.ResultFile;
import medusa.results.RunFolder;
import medusa.results.RunOutput;
import medusa.results.SafeNames;
import medusa.results.Summary;
import medusa.results.Table;
import medusa.results.export.CellFiles;
import medusa.results.saved.CorrectionFile;
import medusa.results.saved.SourceImage;
import medusa.results.tables.CentersTable;
import medusa.results.tables.SortingTables;
import medusa.results.tables.SortingTables.SpecimenTimeline;
import medusa.tracking.correction.Correction;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** The job of {@code sorting}, on one movie or on each specimen of a table. */
@Internal
public final class SortingRun {
  /**
   * What to analyze, and how.
   *
   * @param folder null if the tables are only returned
   * @param shownOn the open image that the user chose to show the cells on, or null
   * @param corrections the table of them, or null
   */
  public record Options(
      Input input,
      InputOptions movie,
      AnalysisOptions analysis,
      Path folder,
      ImagePlus shownOn,
      Path corrections) {
    /** Without corrections. */
    public Options(
        Input input, InputOptions movie, AnalysisOptions analysis, Path folder, ImagePlus shownOn) {
      this(input, movie, analysis, folder, shownOn, null);
    }
  }

  /**
   * What a run gives back.
   *
   * @param tables those for windows
   * @param timeline that of the movie, or those of all specimens
   * @param movie empty if the input was split
   */
  public record Result(
      List<Table> tables, Table summary, Table timeline, Optional<OneMovie> movie) {}

  /**
   * The result of an input that was not split.
   *
   * @param image what the cells are to be shown on, or null
   * @param voxel replaces its voxel size, or null
   */
  public record OneMovie(
      Tracks tracks,
      SortingResult analysis,
      Table barcode,
      Optional<Path> report,
      ImagePlus image,
      double[] voxel,
      Reanalysis again) {}

  private final Options options;
  private final RunOutput output;
  private final RunLog log;
  private final MovieInput input;
  private final List<Correction> corrections;

  /** Null if nothing is saved. */
  private final RunFolder folder;

  private SortingRun(Options options, RunOutput output, RunLog log) {
    this.options = options;
    this.output = output;
    this.log = log;
    options.input.noteIn(output);
    options.movie.box().noteIn(output);
    if (options.corrections != null && !options.movie.reading().split().isEmpty()) {
      throw new BadInputException(
          "--corrections are those of one movie. Leave out --split, and choose the specimen with"
              + " --where.");
    }
    output.noteInput("corrections", options.corrections);
    corrections =
        options.corrections == null ? List.of() : CorrectionFile.read(options.corrections);
    output.noteInput("region", options.analysis.selection().region().file());
    if (options.shownOn != null) {
      output.noteInput("image", SourceImage.fileOf(options.shownOn).orElse(null));
    }
    folder =
        options.folder == null ? null : output.claimFolder(options.folder, SortingTables.NAMES);
    if (folder == null) {
      CellFiles.Wanted shapes = options.analysis.shapes();
      ChosenOptions.of("meshes", shapes.meshes())
          .and("labelstack", shapes.labelStack())
          .warnUnused(log, "No folder is given");
    }
    input =
        MovieInput.toFollow(
            options.input, options.movie, options.analysis.selection().takesAll(), log);
  }

  public static Result run(Options options, RunLog log) {
    try (RunOutput output = new RunOutput()) {
      SortingRun run = new SortingRun(options, output, log);
      return run.input.specimens().isEmpty() ? run.analyzeMovie() : run.analyzeSpecimens();
    }
  }

  private Result analyzeMovie() {
    if (folder != null && input.detects()) {
      folder.checkTable(CentersTable.NAME);
    }
    MovieAnalysis analysis =
        new MovieAnalysis(input.tracked(), corrections, options.analysis, Map.of(), log);
    if (folder != null) {
      analysis.stage(folder, options.shownOn);
      output.commit(log);
    }
    analysis.tell();
    analysis.report().ifPresent(page -> log.say("The report is " + page + "."));
    tellFolder();
    ImagePlus image = options.shownOn == null ? input.image() : options.shownOn;
    return result(analysis, image, input.voxelOf(image));
  }

  static Result result(MovieAnalysis analysis, ImagePlus image, double[] voxel) {
    OneMovie movie =
        new OneMovie(
            analysis.tracks(),
            analysis.result(),
            analysis.table(SortingTables.BARCODE),
            analysis.report(),
            image,
            voxel,
            analysis.again());
    return new Result(
        analysis.shown(),
        analysis.summary(),
        analysis.table(SortingTables.TIMELINE),
        Optional.of(movie));
  }

  private Result analyzeSpecimens() {
    List<Specimen> specimens = input.specimens();
    options
        .analysis
        .selection()
        .types()
        .check(
            specimens.stream()
                .flatMap(each -> each.tracks().types().stream())
                .distinct()
                .sorted()
                .toList());
    List<String> names = SafeNames.of(specimens.stream().map(Specimen::name).toList());
    Map<String, RunFolder> places = new HashMap<>();
    if (folder != null) {
      folder.checkTable(SortingTables.SPECIMENS);
      names.forEach(name -> places.put(name, folder.subfolder(name, SortingTables.NAMES)));
    }
    List<SpecimenTimeline> timelines = new ArrayList<>();
    for (Specimen specimen : specimens) {
      String name = names.get(timelines.size());
      timelines.add(
          SpecimenLog.run(
              specimen.name(), log, own -> analyzeSpecimen(specimen, name, places.get(name), own)));
    }
    Map<String, String> parameters = input.settings(specimens.get(0).tracks());
    parameters.putAll(options.analysis.described());
    Table summary = SortingTables.summary(parameters, specimens.size());
    Table overview = SortingTables.specimens(timelines);
    if (folder != null) {
      folder.stage(summary, List.of(ResultFile.of(overview)), 1, log);
      folder.warnings().forEach(log::warn);
      output.commit(log);
      warnOfOtherSpecimens(names);
    }
    tellFolder();
    return new Result(List.of(summary, overview), summary, overview, Optional.empty());
  }

  /** The place is null if nothing is saved. */
  private SpecimenTimeline analyzeSpecimen(
      Specimen specimen, String name, RunFolder place, RunLog own) {
    MovieAnalysis analysis =
        new MovieAnalysis(
            input.tracked(specimen.tracks(), own),
            options.analysis,
            Map.of(Summary.SPECIMEN, specimen.name()),
            own);
    if (place != null) {
      analysis.stage(place, null);
    }
    analysis.tell();
    return new SpecimenTimeline(specimen.name(), name, analysis.result().timeline());
  }

  /** They are left alone, since the user may have added to them. */
  private void warnOfOtherSpecimens(List<String> names) {
    String[] entries = options.folder.toFile().list();
    List<String> others = new ArrayList<>(entries == null ? List.of() : List.of(entries));
    others.removeAll(Set.copyOf(names));
    others.removeIf(name -> !Files.exists(options.folder.resolve(name).resolve(Summary.FILE)));
    if (!others.isEmpty()) {
      others.sort(null);
      log.warn("These folders hold the results of other runs: " + ReadLog.quote(others) + ".");
    }
  }

  private void tellFolder() {
    log.say(
        folder == null
            ? "For the report and all tables, give --output a folder."
            : "The tables are in " + options.folder + ".");
  }
}
