package medusa.pipeline.sorting;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import medusa.analysis.Finding;
import medusa.analysis.grains.GrainDecision;
import medusa.analysis.selection.SelectedCells;
import medusa.analysis.sorting.SortingAnalysis;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.TimelineRow;
import medusa.analysis.tissue.CellModel;
import medusa.analysis.tissue.MedusaBalls;
import medusa.analysis.tissue.StackedSpots;
import medusa.io.image.VoxelSize;
import medusa.kinetic.StaticTriangulator;
import medusa.labels.LabelShapes;
import medusa.pipeline.RunLog;
import medusa.pipeline.input.Input;
import medusa.pipeline.input.TrackedMovie;
import medusa.report.SortingReport;
import medusa.results.ResultFile;
import medusa.results.RunFolder;
import medusa.results.Summary;
import medusa.results.Table;
import medusa.results.export.CellFiles;
import medusa.results.saved.SourceImage;
import medusa.results.tables.BoxesTable;
import medusa.results.tables.EventTables;
import medusa.results.tables.SortingTables;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.tracking.correction.Correction;
import medusa.tracks.Tracks;
import medusa.voronoi.Balls;
import medusa.voronoi.VoronoiFrame;
import medusa.work.Progress;
import medusa.work.Words;

/** One movie's analysis, and all the files that are made of it. */
final class MovieAnalysis {
  private final AnalysisOptions options;
  private final CorrectionStep correction;
  private final TrackedMovie tracked;
  private final RunLog log;
  private final Map<String, String> parameters;
  private final SortingResult result;
  private final List<Table> tables = new ArrayList<>();
  private final List<ResultFile> shapes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> scaledDown = new ArrayList<>();

  /** Null until the files are staged. */
  private RunFolder folder;

  private Map<String, String> imageRows = Map.of();

  /** Computes, and passes the warnings on. The summary also gets the further rows. */
  MovieAnalysis(
      TrackedMovie given, AnalysisOptions options, Map<String, String> further, RunLog log) {
    this(given, List.of(), options, further, log);
  }

  /** Corrects the tracks first. */
  MovieAnalysis(
      TrackedMovie read,
      List<Correction> corrections,
      AnalysisOptions options,
      Map<String, String> further,
      RunLog log) {
    this.options = options;
    correction =
        new CorrectionStep(
            read.with(CorrectionStep.withVotesOfMarker(read.tracks())), corrections, log);
    TrackedMovie given = correction.corrected();
    if (!further.containsKey(Summary.SPECIMEN)) {
      // One specimen among many may well lack a type.
      options.selection().types().check(given.tracks().types());
    }
    TrackedMovie whole =
        options.model().radius().isEmpty() ? withoutStackedSpots(given, log) : given;
    SelectedCells selected = options.selection().appliedTo(whole, log);
    tracked = whole.with(selected.tracks());
    this.log = log;
    parameters = new LinkedHashMap<>(tracked.settings());
    parameters.putAll(further);
    parameters.putAll(options.described());
    parameters.putAll(correction.described());
    options.checkAgainst(tracked.tracks());
    SelectedCells seen = withImage(selected);
    GrainDecision decision =
        new GrainDecision(seen, tracked.shapes().isPresent(), options.grains());
    CellModel model =
        decision
            .model(options.model(), log)
            .filter(balls -> tracked.shapes().isEmpty())
            .orElseGet(
                () ->
                    CellModel.of(
                        tracked.tracks(),
                        tracked.shapes(),
                        options.model(),
                        options.threads(),
                        log));
    checkShapes(model);
    result =
        SortingAnalysis.run(
            model, seen, options.settings(), decision, log.cache(), options.threads(), log);
    warnings.addAll(tracked.warnings());
    warn(result.warnings());
    scaledDown.addAll(result.scaledDownSentences());
    tables.addAll(
        SortingTables.of(tracked.centers(), tracked.tracks(), result, options.times(), log));

    addCells();
    if (!options.thorough() && !result.scaledDownNotesNameThorough()) {
      scaledDown.add("With --thorough, nothing is scaled down to save time.");
    }
  }

  private SelectedCells withImage(SelectedCells selected) {
    ImagePlus image = tracked.source();
    if (image == null) {
      return selected;
    }
    Vector3 last = new Vector3(image.getWidth() - 1, image.getHeight() - 1, image.getNSlices() - 1);
    double[] voxel = VoxelSize.of(image, givenVoxel(), tracked.input().newLog()).lengths();
    return selected.foundIn(BoundingBox.between(Vector3.ZERO, last.scaled(voxel)));
  }

  private static TrackedMovie withoutStackedSpots(TrackedMovie given, RunLog log) {
    StackedSpots stacked = new StackedSpots(given.tracks());
    Optional<Tracks> rest = stacked.removed();
    if (rest.isEmpty()) {
      return given;
    }
    String warning = stacked.warning(true).orElseThrow();
    log.warn(warning);
    return given.with(rest.get(), warning);
  }

  /** Refuses a label image or meshes that are too large before the analysis, not after it. */
  private void checkShapes(CellModel model) {

    if (options.shapes().any()) {
      cellFiles(MedusaBalls.of(new StaticTriangulator(model.tracks(), model.radius())));
    }
  }

  private CellFiles cellFiles(List<Balls> balls) {
    return new CellFiles(tracked.tracks(), balls, options.shapes(), tracked.source(), givenVoxel());
  }

  private void addCells() {

    long cells =
        result.timeline().stream()
            .filter(row -> row.type().equals(SortingResult.ALL))
            .mapToLong(TimelineRow::cells)
            .sum();
    boolean listed = !result.shapes().isEmpty();
    if (!listed) {
      scaledDown.add(
          "With %s over all frames, cells.csv and contacts.csv are left out. --thorough writes them, and so does voronoi."
              .formatted(Words.count(cells, "cell")));
    }
    if (!listed && !options.shapes().any()) {
      return;
    }
    List<Balls> balls =
        options.shapes().any() ? MedusaBalls.of(result.medusa().triangulator()) : List.of();
    CellFiles files = cellFiles(balls);
    warn(files.warnings());
    Optional<LabelShapes> labels = result.model().labels();
    labels.ifPresent(own -> warn(files.warningsBesideLabels()));
    if (listed) {
      List<VoronoiFrame> frames = result.shapes();
      tables.addAll(
          labels.map(own -> files.tables(frames, own)).orElseGet(() -> files.tables(frames)));
    }
    shapes.addAll(
        files.shapes(
            options.shapes().meshes()
                ? VoronoiFrame.measure(balls, options.threads(), log)
                : List.of()));
  }

  private void warn(List<String> sentences) {
    warnings.addAll(sentences);
    sentences.forEach(log::warn);
  }

  /** Those that were analyzed. */
  Tracks tracks() {
    return tracked.tracks();
  }

  SortingResult result() {
    return result;
  }

  /**
   * The image that the results are to be reopened with, if it has a file.
   *
   * @param chosen the window that the user chose to show the cells on, or null
   */
  private Optional<SourceImage> sourceImage(ImagePlus chosen) {
    Input input = tracked.input();
    boolean own = chosen == null || chosen == input.window();
    return Optional.ofNullable(own ? input.window() : chosen)
        .flatMap(SourceImage::fileOf)
        .map(file -> own ? analyzedImage(file) : SourceImage.of(file, chosen, givenVoxel(), ""))
        .or(
            () ->
                Optional.ofNullable(tracked.source() == null ? null : input.file())
                    .map(this::analyzedImage));
  }

  private SourceImage analyzedImage(Path file) {
    return SourceImage.of(file, tracked.source(), givenVoxel(), tracked.reading().axes());
  }

  private double[] givenVoxel() {
    return tracked.reading().voxel();
  }

  /**
   * Writes all files, for the caller to commit.
   *
   * @param shownOn the window that the user chose to show the cells on, or null
   */
  void stage(RunFolder place, ImagePlus shownOn) {
    stageWith(place, sourceImage(shownOn).map(image -> image.rows(place.path())).orElse(Map.of()));
  }

  /** The same with these rows of the summary on the input's image and centers. */
  void stageWith(RunFolder place, Map<String, String> rows) {
    List<ResultFile> files = new ArrayList<>(tables.stream().map(ResultFile::of).toList());
    // By the tables of events, which come last, a reader tells that the list of files is whole.
    int beforeEvents = tables.stream().map(Table::name).toList().indexOf(EventTables.NAMES.get(0));
    files.addAll(beforeEvents, correction.files(place, log));
    files.add(beforeEvents, ResultFile.of(correction.doubts(tracked.tracks())));
    if (correction.given().tracks().boxes().changes()) {
      // The boxes of all frames, so that a correction can take up those that were left out.
      files.add(beforeEvents, ResultFile.of(BoxesTable.of(correction.given().tracks())));
    }
    files.addAll(shapes);
    imageRows = rows;
    folder = place;
    folder.stage(summary(), files, this::drawReport, options.threads(), log);
    folder.warnings().forEach(log::warn);
  }

  private List<ResultFile> drawReport(Progress progress) {
    if (!options.report()) {
      return List.of();
    }
    progress.report("Drawing the report", 0);
    String unit = tracked.tracks().unit();
    return ResultFile.ofTexts(
        SortingReport.files(result, title(), unit, parameters, warnings, scaledDown));
  }

  private String title() {
    return new Summary(parameters).title();
  }

  Table summary() {
    Map<String, String> rows = new LinkedHashMap<>(imageRows);
    rows.putAll(Reanalysis.rows(correction));
    Tracks given = correction.given().tracks();
    if (given.boxes().changes()) {
      rows.put(BoxesTable.ROWS, String.valueOf(given.frames().length));
    }
    return SortingTables.summary(parameters, tracked.centers(), result, warnings, scaledDown, rows);
  }

  /** What it takes to analyze the movie again, with other corrections. */
  Reanalysis again() {
    return Reanalysis.of(correction, options, folder == null ? null : folder.path(), imageRows);
  }

  /** One of those that every analysis has. */
  Table table(String name) {
    return tables.stream().filter(table -> table.name().equals(name)).findAny().orElseThrow();
  }

  /** Tells what was found, and what was scaled down. */
  void tell() {
    Finding.lines(result.findings()).forEach(log::say);
    scaledDown.forEach(sentence -> log.say("Scaled down: " + sentence));
  }

  /** The page, if one was saved. */
  Optional<Path> report() {
    return folder == null || !options.report()
        ? Optional.empty()
        : Optional.of(folder.place(SortingReport.FILE));
  }

  /** The tables for windows. */
  List<Table> shown() {
    List<Table> shown = new ArrayList<>(List.of(summary()));
    tables.stream()
        .filter(table -> SortingTables.isShown(table, folder != null))
        .forEach(shown::add);
    return shown;
  }
}
