package medusa.pipeline.sorting;

import ij.ImagePlus;
import ij.ImageStack;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import medusa.analysis.tissue.ModelKind;
import medusa.io.image.VoxelSize;
import medusa.io.reading.RadiusSource;
import medusa.io.reading.ReadOptions;
import medusa.labels.LabelShapes;
import medusa.pipeline.RunLog;
import medusa.pipeline.input.Input;
import medusa.pipeline.input.TrackedMovie;
import medusa.results.RunFolder;
import medusa.results.RunOutput;
import medusa.results.Summary;
import medusa.results.saved.CorrectionFile;
import medusa.results.saved.SavedResults;
import medusa.results.saved.SourceImage;
import medusa.results.saved.UncorrectedTracks;
import medusa.results.tables.CentersTable;
import medusa.results.tables.CorrectionTables;
import medusa.results.tables.SortingTables;
import medusa.results.tables.TracksTable;
import medusa.tracking.correction.CorrectedTracks;
import medusa.tracking.correction.Correction;
import medusa.tracking.detection.Center;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Version;
import medusa.work.files.FilesRead;

/**
 * What a result, fresh or reopened, needs to be corrected and analyzed again. It does not hold the
 * medusa, and nothing is detected or linked again.
 */
@Internal
public final class Reanalysis {
  /** The row with the warnings of reading, detecting and linking, which a reanalysis repeats. */
  private static final String INPUT_WARNINGS = "input_warnings";

  /** The first row of the summary that is no parameter, also in folders that state no format. */
  private static final Set<String> RESULTS = Set.of(Summary.FORMAT, "tracks");

  private final Function<Progress, TrackedMovie> reader;
  private final Supplier<AnalysisOptions> options;
  private final Path folder;
  private final Map<String, String> inputRows;
  private final String analyzed;
  private List<Correction> saved;
  private TrackedMovie movie;

  private Reanalysis(
      Function<Progress, TrackedMovie> reader,
      Supplier<AnalysisOptions> options,
      Path folder,
      Map<String, String> inputRows,
      String analyzed,
      List<Correction> saved) {
    this.reader = reader;
    this.options = options;
    this.folder = folder;
    this.inputRows = inputRows;
    this.analyzed = analyzed;
    this.saved = saved;
  }

  static Reanalysis of(
      CorrectionStep step, AnalysisOptions options, Path folder, Map<String, String> inputRows) {
    TrackedMovie given = step.given();
    ImagePlus image = given.source();
    int[] size =
        image == null
            ? null
            : new int[] {
              image.getWidth(), image.getHeight(), image.getNSlices(), image.getNFrames()
            };
    double[] voxel =
        image == null
            ? given.reading().voxel()
            : VoxelSize.of(image, given.reading().voxel(), given.input().newLog()).lengths();
    return new Reanalysis(
        progress ->
            movie(
                given.tracks(),
                given.settings(),
                given.centers(),
                given.warnings(),
                size,
                voxel,
                given.shapes()),
        () -> options,
        folder,
        inputRows,
        CorrectionStep.checksum(step.corrections()),
        step.corrections());
  }

  /** Reads the tracks only when they are asked for. */
  public static Reanalysis of(SavedResults results, int threads) {
    Summary summary = results.summary();
    Path folder = results.folder();
    Map<String, String> inputRows = new LinkedHashMap<>(summary.values());
    inputRows.keySet().removeIf(row -> !row.startsWith("image_") && !row.equals(CentersTable.NAME));
    SourceImage image = results.image();
    boolean ofLabels = results.analysis().modelKind().shapes() == ModelKind.Shapes.LABELS;
    return new Reanalysis(
        progress -> reopened(folder, summary, image, progress),
        () -> {
          checkWhole(summary, folder, ofLabels);
          return AnalysisOptions.of(summary, threads);
        },
        folder,
        inputRows,
        summary.text(CorrectionStep.CHECKSUM),
        CorrectionStep.peek(CorrectionFile.in(folder)).orElse(List.of()));
  }

  /** The rows that a summary needs for this. */
  static Map<String, String> rows(CorrectionStep step) {
    Map<String, String> rows = new LinkedHashMap<>(UncorrectedTracks.rows(step.given().tracks()));
    rows.put(INPUT_WARNINGS, String.join(" ", step.given().warnings()));
    rows.put(CorrectionStep.CHECKSUM, CorrectionStep.checksum(step.corrections()));
    if (step.hasChanges()) {
      rows.put(
          Summary.rowsOf(CorrectionTables.UNCORRECTED),
          String.valueOf(step.given().tracks().spotCount()));
    }
    rows.values().removeIf(String::isEmpty);
    return rows;
  }

  private static TrackedMovie reopened(
      Path folder, Summary summary, SourceImage image, Progress progress) {
    if (summary.has(CorrectionStep.CHECKSUM)) {
      // Without its earlier corrections, the movie would be analyzed as if it had none.
      FilesRead.peek(() -> CorrectionFile.read(CorrectionFile.in(folder)));
    }
    Map<String, String> settings = new LinkedHashMap<>();
    summary.values().entrySet().stream()
        .takeWhile(row -> !RESULTS.contains(row.getKey()))
        .forEach(row -> settings.put(row.getKey(), row.getValue()));
    settings.remove(CorrectionStep.COUNT);
    settings.put("version", Version.current());
    boolean foundInImage =
        image != null
            && image.size().matches("\\d{1,5}(x\\d{1,5}){3}")
            && (summary.has(CentersTable.NAME)
                || Summary.lastName(summary.text("input"))
                    .equals(String.valueOf(image.file().getFileName())));
    return movie(
        UncorrectedTracks.read(folder, progress),
        settings,
        List.of(),
        summary.has(INPUT_WARNINGS) ? List.of(summary.text(INPUT_WARNINGS)) : List.of(),
        foundInImage
            ? Stream.of(image.size().split("x")).mapToInt(Integer::parseInt).toArray()
            : null,
        image == null ? null : image.voxel(),
        Optional.empty());
  }

  /** Refuses results whose folder lacks something that their analysis rested on. */
  private static void checkWhole(Summary summary, Path folder, boolean ofLabels) {
    boolean selected =
        Stream.of("only", "merge", "frame_range", "region")
            .anyMatch(row -> !summary.text(row).isEmpty());
    if (ofLabels
        || selected && !UncorrectedTracks.areListed(summary)
        || !summary.text("where").isEmpty()
        || summary.text("region").equals(RegionOption.SELECTION)) {
      throw new BadInputException(
          "The folder does not hold %s, so it cannot be analyzed again by itself. Run Analyze Cell Sorting on the input, with %s as its Corrections."
              .formatted(
                  ofLabels ? "the labels' shapes" : "all that the selection of cells rested on",
                  CorrectionFile.in(folder)));
    }
  }

  /** The size is that of the image in which the cells were found, or null. */
  private static TrackedMovie movie(
      Tracks tracks,
      Map<String, String> settings,
      List<Center> centers,
      List<String> warnings,
      int[] size,
      double[] voxel,
      Optional<LabelShapes> shapes) {
    return new TrackedMovie(
        Input.ofFile(Path.of(TracksTable.NAME)),
        new ReadOptions(voxel, ""),
        tracks,
        settings,
        centers,
        warnings,
        size == null ? null : blank(size),
        RadiusSource.ESTIMATED,
        null,
        shapes);
  }

  /** An analysis needs only the image's size, and the user may have closed or cropped it since. */
  private static ImagePlus blank(int[] size) {
    ImageStack planes = new ImageStack(size[0], size[1]);
    byte[] shared = new byte[size[0] * size[1]];
    for (int plane = 0; plane < size[2] * size[3]; plane++) {
      planes.addSlice(null, shared);
    }
    ImagePlus image = new ImagePlus("", planes);
    image.setDimensions(1, size[2], size[3]);
    return image;
  }

  private synchronized TrackedMovie movie(Progress progress) {
    if (movie == null) {
      movie = reader.apply(progress);
    }
    return movie;
  }

  /** All tracks of the input, with the corrections that the results have. It may take long. */
  public CorrectedTracks tracks(Progress progress) {
    Tracks uncorrected = movie(progress).tracks();
    try {
      return new CorrectedTracks(uncorrected, corrections());
    } catch (BadInputException ofAnotherMovie) {
      throw new BadInputException(
          "%s is not of these tracks. Move it away, and show the results again."
              .formatted(CorrectionFile.in(folder)),
          ofAnotherMovie);
    }
  }

  /** Those that were last analyzed or, in a folder, saved. */
  public synchronized List<Correction> corrections() {
    return saved;
  }

  /** Whether the results are those of these corrections. */
  public boolean isOf(List<Correction> corrections) {
    return analyzed.equals(CorrectionStep.checksum(corrections));
  }

  /**
   * Saves the corrections with the results.
   *
   * @throws BadInputException if there is no folder, or another program has changed its file
   */
  public synchronized Path save(List<Correction> corrections) {
    if (folder == null) {
      throw new BadInputException("The results have no folder.");
    }
    Path file = CorrectionFile.in(folder);
    if (Files.exists(file)
        && CorrectionStep.peek(file)
            .filter(there -> there.isEmpty() || there.equals(saved))
            .isEmpty()) {
      throw new BadInputException(file + " holds something else, which would be lost.");
    }
    saveAs(file, corrections);
    saved = corrections;
    return file;
  }

  /** Replaces only a file that Medusa wrote. */
  public static void saveAs(Path file, List<Correction> corrections) {
    try (RunOutput output = new RunOutput()) {
      output.claimTable(CorrectionTables.CORRECTIONS, file);
      output.stage(
          CorrectionTables.CORRECTIONS,
          file,
          CorrectionTables.corrections(corrections).saver(),
          Progress.NONE);
      output.commit(Progress.NONE);
    }
  }

  /** Analyzes the movie with these corrections, and replaces the results in the folder. */
  public SortingRun.Result run(List<Correction> corrections, RunLog log) {
    AnalysisOptions chosen = options.get();
    TrackedMovie given = movie(log);
    try (RunOutput output = new RunOutput()) {
      RunFolder place = folder == null ? null : output.claimFolder(folder, SortingTables.NAMES);
      Map<String, String> further = new HashMap<>(given.settings());
      further.keySet().retainAll(Set.of(Summary.SPECIMEN));
      MovieAnalysis analysis = new MovieAnalysis(given, corrections, chosen, further, log);
      if (place != null) {
        if (inputRows.containsKey(CentersTable.NAME)) {
          Summary.find(folder).files().stream()
              .filter(name -> name.startsWith(CentersTable.NAME))
              .map(folder::resolve)
              .filter(Files::exists)
              .forEach(place::keep);
        }
        analysis.stageWith(place, inputRows);
        output.commit(log);
      }
      analysis.tell();
      return SortingRun.result(analysis, null, null);
    }
  }
}
