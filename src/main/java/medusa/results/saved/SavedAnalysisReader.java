package medusa.results.saved;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import medusa.analysis.sorting.ChanceBand;
import medusa.analysis.sorting.Measure;
import medusa.analysis.sorting.TimelineRow;
import medusa.io.reading.ReadLog;
import medusa.kinetic.Radius;
import medusa.persistence.Bar;
import medusa.results.Summary;
import medusa.results.tables.MeasureTables;
import medusa.results.tables.SortingTables;
import medusa.results.tables.TracksTable;
import medusa.spacetime.ComplexReplay;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Progress;

/**
 * The one reader of saved results. It reads a folder's tables, puts their rows in order again, and
 * refuses tables that are not of one run.
 */
final class SavedAnalysisReader {
  private static final String STAGE = "Reading the results";
  private static final Map<String, Measure> MEASURES =
      Stream.of(Measure.values()).collect(Collectors.toMap(Measure::column, measure -> measure));

  /** The significant digits of a measure as Medusa writes it. */
  private static final int DIGITS = 10;

  private final SavedFolder folder;
  private final Progress progress;
  private final Tracks tracks;
  private final int[] frames;
  private final BarParser parser;

  /** Frame by frame, first for all cells and then for each type. */
  private final List<TimelineRow> timeline;

  private record TypedBar(String type, Bar bar) {}

  private SavedAnalysisReader(SavedFolder folder, Progress progress) {
    this.folder = folder;
    this.progress = progress;
    tracks = SavedTracks.asFollowed(folder, progress);
    frames = tracks.frames();
    checkTracksCount("spots", tracks.spotCount());
    checkTracksCount("tracks", tracks.list().size());
    checkTracksCount("frames", frames.length);
    parser = new BarParser(tracks);
    progress.report(STAGE, 0);
    timeline = timeline();
  }

  static SavedAnalysis read(SavedFolder folder, Progress progress) {
    return new SavedAnalysisReader(folder, progress).read();
  }

  private SavedAnalysis read() {
    ComplexReplay replay = replay();
    new TracksCheck(folder, replay, timeline, progress).run();
    progress.report(STAGE, 0.5);
    List<ChanceBand> bands = bands();
    Map<String, List<Bar>> barcodes = barcodes();
    List<NamedFeature> features =
        new SavedFeatures(folder, tracks, parser, barcodes).read(progress);
    return new SavedAnalysis(
        folder.summary().title(),
        replay,
        folder.modelKind(),
        timeline,
        bands,
        barcodes,
        features,
        sentences(),
        SavedGrains.read(folder, tracks, progress));
  }

  private void checkTracksCount(String row, long found) {
    if (!folder.countIs(row, found)) {
      throw SavedFolder.error(
          folder.required(TracksTable.NAME),
          "the file is cut off, was edited since the analysis, or is of another run: it has %s %s, where %s has %s. %s"
              .formatted(
                  found,
                  row,
                  Summary.FILE,
                  ReadLog.quote(folder.summary().text(row)),
                  SavedFolder.RESTORE_TRACKS));
    }
  }

  private List<TimelineRow> timeline() {
    SavedTimeline table = new SavedTimeline(folder);
    List<TimelineRow> rows = table.read(MeasureTables.TIMELINE_COUNTS, parser.types(), progress);
    // The timeline is whole in itself, so it is more likely the tracks that have changed.
    for (TimelineRow row : rows) {
      if (!parser.types().contains(row.type())) {
        throw folder.editedTracks(
            "it lacks the type %s of %s".formatted(ReadLog.quote(row.type()), table.fileName()));
      }
    }
    rows.sort(
        Comparator.comparingInt(TimelineRow::frame).thenComparing(row -> parser.rank(row.type())));
    int types = parser.types().size();
    if (rows.size() != (long) frames.length * types) {
      throw folder.editedTracks("it has types that %s lacks".formatted(table.fileName()));
    }
    for (int i = 0; i < rows.size(); i++) {
      if (parser.rank(rows.get(i).type()) != i % types) {
        throw table.incomplete();
      }
      if (rows.get(i).frame() != frames[i / types]) {
        throw folder.editedTracks("its frames are not those of " + table.fileName());
      }
    }
    return rows;
  }

  private ComplexReplay replay() {
    try {
      return new ComplexReplay(tracks, radius());
    } catch (BadInputException refusal) {
      // The analysis took these tracks at this radius, in the box that it had.
      throw tracks.lattice().isPeriodic()
          ? SavedLattice.misfit(
              folder, Summary.LATTICE, "which the tracks and their radius do not fit")
          : refusal;
    }
  }

  /** As it was saved, since a later version may derive another from the same tracks. */
  private Radius radius() {
    double[] radii = new double[frames.length];
    Arrays.setAll(radii, frame -> timeline.get(frame * parser.types().size()).radius());
    boolean fixed =
        !Double.isNaN(folder.number("radius"))
            && Arrays.stream(radii).allMatch(radius -> radius == radii[0]);
    if (folder.modelKind().weighted()) {
      return fixed ? Radius.weighted(radii[0]) : Radius.weightedOfFrames(radii);
    }
    return fixed ? Radius.fixed(radii[0]) : Radius.ofFrames(radii);
  }

  private Map<String, List<Bar>> barcodes() {
    Map<String, List<Bar>> barcodes = new LinkedHashMap<>();
    parser.types().forEach(type -> barcodes.put(type, new ArrayList<>()));
    folder
        .rows(
            SortingTables.BARCODE,
            SortingTables.BAR_COLUMNS,
            row -> new TypedBar(parser.type(row), parser.bar(row)),
            progress)
        .forEach(row -> barcodes.get(row.type).add(row.bar));
    barcodes.values().forEach(bars -> bars.sort(BarParser.ORDER));
    return barcodes;
  }

  private List<ChanceBand> bands() {
    if (folder.optionalTable(MeasureTables.CHANCE).isEmpty()) {
      return List.of();
    }
    return folder
        .rows(MeasureTables.CHANCE, MeasureTables.CHANCE_COLUMNS, this::band, progress)
        .stream()
        .flatMap(Optional::stream)
        .sorted(
            Comparator.comparingInt(ChanceBand::frame)
                .thenComparing(band -> parser.rank(band.type())))
        .toList();
  }

  /** Nothing for a measure that a later version has added. */
  private Optional<ChanceBand> band(SavedTable row) {
    Measure measure = MEASURES.get(row.text("measure"));
    if (measure == null) {
      return Optional.empty();
    }
    ChanceBand band =
        new ChanceBand(
            row.whole("frame"),
            parser.type(row),
            measure,
            row.numberOrNaN("observed"),
            row.number("low"),
            row.number("median"),
            row.number("high"));
    int frame = Arrays.binarySearch(frames, band.frame());
    if (frame < 0
        || !Rounding.agree(
            band.observed(),
            timeline
                .get(frame * parser.types().size() + parser.rank(band.type()))
                .value(measure))) {
      throw SavedFolder.ofAnotherRun(
          folder.required(MeasureTables.CHANCE),
          folder.required(SortingTables.TIMELINE),
          "which has another %s in frame %s".formatted(measure.column(), band.frame()));
    }
    if (row.lacksLineBreak() && hasLostDigits(band)) {
      folder.warn(
          folder.required(MeasureTables.CHANCE)
              + " ends in a number that may be cut off. "
              + SavedTable.RESTORE);
    }
    return Optional.of(band);
  }

  /** A spreadsheet would have rounded all three numbers. One digit may be an unwritten zero. */
  private static boolean hasLostDigits(ChanceBand band) {
    int others = Rounding.digits(band.low()) + Rounding.digits(band.median());
    return band.high() < band.median()
        || others >= 2 * DIGITS - 1 && Rounding.digits(band.high()) < DIGITS - 1;
  }

  private List<String> sentences() {
    Optional<Path> file = folder.optionalTable(SortingTables.FINDINGS);
    if (file.isEmpty()) {
      return List.of();
    }
    List<String> sentences =
        folder
            .rows(
                SortingTables.FINDINGS,
                SortingTables.FINDING_COLUMNS,
                SavedAnalysisReader::sentence,
                progress)
            .stream()
            .sorted(Map.Entry.comparingByKey())
            .map(Map.Entry::getValue)
            .toList();
    new FindingsCheck(folder, file.get(), sentences).run();
    return sentences;
  }

  private static Map.Entry<Integer, String> sentence(SavedTable row) {
    if (row.lacksLineBreak() && !row.text("text").endsWith(".")) {
      throw row.cutOff();
    }
    return Map.entry(row.whole("finding"), row.text("text"));
  }
}
