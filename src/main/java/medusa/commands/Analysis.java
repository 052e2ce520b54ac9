package medusa.commands;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import medusa.analysis.sorting.SortingAnalysis;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.TimelineRow;
import medusa.commands.SortingInput.Tracked;
import medusa.report.SortingReport;
import medusa.results.ResultFile;
import medusa.results.RunFolder;
import medusa.results.Summary;
import medusa.results.Table;
import medusa.results.saved.SavedAnalysis;
import medusa.results.saved.SourceImage;
import medusa.results.tables.SortingTables;
import medusa.tracks.SpotRadii;
import medusa.voronoi.Balls;
import medusa.voronoi.VoronoiFrame;
import medusa.work.Words;
import medusa.work.files.StagedFiles;

/** One movie's analysis, and all the files that are made of it. */
final class Analysis {
  /** Each cell of each frame makes about eight rows. */
  private static final int MOST_LISTED_CELLS = 200_000;

  private final SortingOptions options;
  private final Tracked tracked;
  private final Frontend frontend;
  private final Map<String, String> parameters;
  private final SortingResult result;
  private final List<Table> tables = new ArrayList<>();
  private final List<ResultFile> shapes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> reductions = new ArrayList<>();

  /** Null until the files are staged. */
  private RunFolder folder;

  /** The image that the results are to be reopened with, if it is not their input file. */
  private SourceImage window;

  private Map<String, String> imageRows = Map.of();

  /** Computes, and passes the warnings on. The summary also gets the further rows. */
  Analysis(
      Tracked tracked, SortingOptions options, Map<String, String> further, Frontend frontend) {
    this.options = options;
    this.tracked = tracked;
    this.frontend = frontend;
    parameters = new LinkedHashMap<>(tracked.settings());
    parameters.putAll(further);
    parameters.putAll(options.described());
    options.checkAgainst(tracked.tracks());
    checkShapes();
    result = SortingAnalysis.run(tracked.tracks(), options.settings(), options.threads(), frontend);
    warnings.addAll(tracked.warnings());
    warn(result.warnings());
    reductions.addAll(result.scaledDownSentences());
    tables.addAll(
        SortingTables.of(tracked.centers(), tracked.tracks(), result, options.times(), frontend));
    addCells();
    if (!options.thorough() && !result.scaledDownNotesNameThorough()) {
      reductions.add("With --thorough, nothing is scaled down to save time.");
    }
  }

  /** Refuses a label image or meshes that are too large before the analysis, not after it. */
  private void checkShapes() {
    Given given = options.given();
    if (given.has("meshes") || given.has("labelstack")) {
      PointSets points = new PointSets(tracked.tracks(), SpotRadii.none(), tracked.spaces());
      Spaces spaces = tracked.spaces();
      int dimension = spaces.isPeriodic() ? spaces.dimension() : points.fillPlane() ? 2 : 3;
      List<Balls> balls = points.balls(options.settings().radius(), dimension);
      new CellFiles(tracked.tracks(), balls, given, tracked.source());
    }
  }

  private void addCells() {
    Given given = options.given();
    long cells =
        result.timeline().stream()
            .filter(row -> row.type().equals(SortingResult.ALL))
            .mapToLong(TimelineRow::cells)
            .sum();
    boolean listed = cells <= MOST_LISTED_CELLS || options.thorough();
    if (!listed) {
      reductions.add(
          "With %s over all frames, cells.csv and contacts.csv are left out. --thorough writes them, and so does voronoi."
              .formatted(Words.count(cells, "cell")));
    }
    if (!listed && !given.has("meshes") && !given.has("labelstack")) {
      return;
    }
    List<Balls> balls = MedusaCells.of(result.medusa());
    CellFiles files = new CellFiles(tracked.tracks(), balls, given, tracked.source());
    warn(files.warnings());
    List<VoronoiFrame> measured =
        listed || given.has("meshes")
            ? VoronoiFrame.measure(balls, options.threads(), frontend)
            : List.of();
    if (listed) {
      tables.addAll(files.tables(measured));
    }
    shapes.addAll(files.shapes(measured));
  }

  private void warn(List<String> sentences) {
    warnings.addAll(sentences);
    sentences.forEach(frontend::warn);
  }

  SortingResult result() {
    return result;
  }

  /**
   * Has the summary name the file of an open image, if it has one. Either may be null.
   *
   * @param input the window that the cells were found in
   * @param volume the window that the user chose to show them with
   */
  void noteWindows(ImagePlus input, ImagePlus volume) {
    boolean own = volume == null || volume == input;
    Optional.ofNullable(own ? input : volume)
        .flatMap(SourceImage::fileOf)
        .ifPresent(
            file -> window = own ? source(file) : SourceImage.of(file, volume, givenVoxel(), ""));
  }

  private SourceImage source(Path file) {
    return SourceImage.of(file, tracked.source(), givenVoxel(), options.given().text("axes"));
  }

  private double[] givenVoxel() {
    return options.given().readOptions().voxel();
  }

  /** Saves all files or none. The input may be null. */
  void save(Path place, Path input) {
    try (StagedFiles staged = new StagedFiles()) {
      stage(staged, place, input);
      frontend.checkCanceled();
      staged.commit();
    }
  }

  /** As {@link #save}, but for the caller to commit. */
  void stage(StagedFiles staged, Path place, Path input) {
    List<ResultFile> files = new ArrayList<>(tables.stream().map(ResultFile::of).toList());
    files.addAll(shapes);
    if (options.report()) {
      frontend.report("Drawing the report", 0);
      String unit = tracked.tracks().unit();
      files.addAll(
          ResultFile.ofTexts(
              SortingReport.files(result, title(), unit, parameters, warnings, reductions)));
    }
    if (window != null || input != null && tracked.source() != null) {
      imageRows = (window != null ? window : source(input)).rows(place);
    }
    folder = new RunFolder(place, input, SortingTables.NAMES);
    folder.stage(staged, summary(), files, options.threads(), frontend);
    folder.warnings().forEach(frontend::warn);
  }

  private String title() {
    return new Summary(parameters).title();
  }

  private Table summary() {
    return SortingTables.summary(
        parameters, tracked.centers(), result, warnings, reductions, imageRows);
  }

  /** What the windows show. */
  SavedAnalysis recap() {
    return SavedAnalysis.of(title(), tracked.tracks(), result);
  }

  /** Tells what was found, and what was scaled down. */
  void tell() {
    result.sentences().forEach(frontend::say);
    reductions.forEach(sentence -> frontend.say("Scaled down: " + sentence));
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
