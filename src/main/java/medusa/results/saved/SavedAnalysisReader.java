package medusa.results.saved;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import medusa.analysis.sorting.ChanceBand;
import medusa.analysis.sorting.Measure;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.TimelineRow;
import medusa.io.TrackFiles;
import medusa.io.reading.ReadOptions;
import medusa.kinetic.Radius;
import medusa.persistence.Bar;
import medusa.persistence.Ends;
import medusa.results.Summary;
import medusa.results.tables.FeatureTables;
import medusa.results.tables.MeasureTables;
import medusa.results.tables.SortingTables;
import medusa.results.tables.TracksTable;
import medusa.spacetime.ComplexReplay;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Progress;

/** Reads a folder's tables, puts their rows in order again, and checks that they go together. */
final class SavedAnalysisReader {
  private static final String STAGE = "Reading the results";
  private static final Map<String, Ends> ENDS = byName(Ends.values(), Ends::label);
  private static final Map<String, Measure> MEASURES = byName(Measure.values(), Measure::column);

  private final SavedFolder folder;
  private final Progress progress;
  private final Tracks tracks;
  private final int[] frames;

  /** Their ranks, with all cells first. */
  private final Map<String, Integer> types = new LinkedHashMap<>();

  private record TypedBar(String type, Bar bar) {}

  private record Member(int feature, boolean inner, String track) {}

  SavedAnalysisReader(SavedFolder folder, Progress progress) {
    this.folder = folder;
    this.progress = progress;
    Path file = folder.required(TracksTable.NAME + ".csv");
    Tracks read = TrackFiles.load(file, ReadOptions.DEFAULTS, progress).tracks();
    folder.checkCount(file, "spots", read.spotCount());
    folder.checkCount(file, "tracks", read.list().size());
    tracks = Tracks.of(read.list(), folder.summary().text("unit")).in(SavedLattice.of(folder));
    frames = tracks.frames();
    folder.checkCount(file, "frames", frames.length);
    types.put(SortingResult.ALL, 0);
    tracks.types().forEach(type -> types.put(type, types.size()));
  }

  private static <T> Map<String, T> byName(T[] values, Function<T, String> name) {
    return Stream.of(values).collect(Collectors.toMap(name, value -> value));
  }

  SavedAnalysis read() {
    progress.report(STAGE, 0);
    List<TimelineRow> timeline = timeline();
    ComplexReplay replay = replay(radius(timeline));
    progress.report(STAGE, 0.5);
    return new SavedAnalysis(
        folder.summary().title(), replay, timeline, bands(), barcodes(), landmarks(), findings());
  }

  private ComplexReplay replay(Radius radius) {
    try {
      return new ComplexReplay(tracks, radius);
    } catch (BadInputException refusal) {
      // The analysis took these tracks at this radius, in the box that it had.
      throw tracks.lattice().isPeriodic()
          ? SavedLattice.misfit(
              folder, Summary.LATTICE, "which the tracks and their radius do not fit")
          : refusal;
    }
  }

  private List<TimelineRow> timeline() {
    Path file = folder.required(SortingTables.TIMELINE + ".csv");
    List<TimelineRow> rows =
        SavedTable.read(
            file, MeasureTables.TIMELINE_COUNTS, row -> row.timelineRow(type(row)), progress);
    rows.sort(Comparator.comparingInt(TimelineRow::frame).thenComparing(r -> types.get(r.type())));
    boolean fits = rows.size() == (long) frames.length * types.size();
    for (int i = 0; fits && i < rows.size(); i++) {
      TimelineRow row = rows.get(i);
      fits = row.frame() == frames[i / types.size()] && types.get(row.type()) == i % types.size();
    }
    if (!fits) {
      throw SavedFolder.error(
          file,
          "the file is cut off, or has not one row for each frame and type of tracks.csv. "
              + SavedTable.RESTORE);
    }
    return rows;
  }

  /** As it was saved, since a later version may derive another from the same tracks. */
  private Radius radius(List<TimelineRow> timeline) {
    double[] radii = new double[frames.length];
    Arrays.setAll(radii, frame -> timeline.get(frame * types.size()).radius());
    boolean fixed =
        !folder.summary().text("radius").equals("auto")
            && Arrays.stream(radii).allMatch(radius -> radius == radii[0]);
    return fixed ? Radius.fixed(radii[0]) : Radius.ofFrames(radii);
  }

  private String type(SavedTable row) {
    return row.oneOf("type", types.keySet(), "type of tracks.csv");
  }

  private Bar bar(SavedTable row) {
    int dimension = row.whole("dimension");
    // Only cells that fill a box, which repeats in all of space, have a bar of dimension 3.
    boolean fillable = tracks.lattice().rank() == 3;
    if (dimension < 0 || dimension > (fillable ? 3 : 2)) {
      throw row.misfit("dimension", fillable ? "not 0, 1, 2 or 3" : "not 0, 1 or 2");
    }
    double birth = time(row, "birth", frames[0]);
    Ends ends = ENDS.get(row.oneOf("ends", ENDS.keySet(), "pair of ends, such as closed-open"));
    return new Bar(dimension, birth, time(row, "death", birth), ends);
  }

  private double time(SavedTable row, String column, double earliest) {
    double time = row.number(column);
    if (time < earliest || time > frames[frames.length - 1]) {
      throw row.misfit(column, "outside of the movie, or before the birth");
    }
    return time;
  }

  private Map<String, List<Bar>> barcodes() {
    Path file = folder.required(SortingTables.BARCODE + ".csv");
    List<TypedBar> rows =
        SavedTable.read(
            file, SortingTables.BAR_COLUMNS, row -> new TypedBar(type(row), bar(row)), progress);
    folder.checkCount(file, Summary.rowsOf(SortingTables.BARCODE), rows.size());
    Map<String, List<Bar>> barcodes = new LinkedHashMap<>();
    types.keySet().forEach(type -> barcodes.put(type, new ArrayList<>()));
    rows.forEach(row -> barcodes.get(row.type).add(row.bar));
    Comparator<Bar> order = Comparator.comparingInt(Bar::dimension).thenComparingDouble(Bar::birth);
    barcodes.values().forEach(bars -> bars.sort(order));
    return barcodes;
  }

  /** Nothing if the folder has no such table. */
  private <T> Optional<List<T>> optional(
      String name, List<String> columns, Function<SavedTable, T> parser) {
    return folder
        .optionalTable(name)
        .map(
            file -> {
              List<T> rows = SavedTable.read(file, columns, parser, progress);
              folder.checkCount(file, Summary.rowsOf(name), rows.size());
              return rows;
            });
  }

  private List<ChanceBand> bands() {
    List<Optional<ChanceBand>> rows =
        optional(MeasureTables.CHANCE, MeasureTables.CHANCE_COLUMNS, this::band).orElse(List.of());
    return rows.stream()
        .flatMap(Optional::stream)
        .sorted(
            Comparator.comparingInt(ChanceBand::frame)
                .thenComparing(band -> types.get(band.type())))
        .toList();
  }

  /** Nothing for a measure that a later version has added. */
  private Optional<ChanceBand> band(SavedTable row) {
    return Optional.ofNullable(MEASURES.get(row.text("measure")))
        .map(
            measure ->
                new ChanceBand(
                    row.whole("frame"),
                    type(row),
                    measure,
                    row.numberOrNaN("observed"),
                    row.number("low"),
                    row.number("median"),
                    row.number("high")));
  }

  private List<NamedFeature> landmarks() {
    Map<String, Track> byName = byName(tracks.list().toArray(Track[]::new), Track::name);
    Map<Integer, List<Member>> members = new HashMap<>();
    optional(
            FeatureTables.CELLS,
            List.of("feature", "role", "track"),
            row ->
                new Member(
                    row.whole("feature"),
                    row.oneOf("role", List.of("member", "inner"), "role").equals("inner"),
                    row.oneOf("track", byName.keySet(), "track of tracks.csv")))
        .orElse(List.of())
        .forEach(cell -> members.computeIfAbsent(cell.feature, key -> new ArrayList<>()).add(cell));
    List<NamedFeature> landmarks =
        optional(
                FeatureTables.FEATURES,
                FeatureTables.COLUMNS,
                row -> landmark(row, members, byName))
            .orElse(List.of());
    return landmarks.stream().sorted(Comparator.comparingInt(NamedFeature::number)).toList();
  }

  private NamedFeature landmark(
      SavedTable row, Map<Integer, List<Member>> members, Map<String, Track> byName) {
    int number = row.whole("feature");
    List<Member> cells = members.getOrDefault(number, List.of());
    return new NamedFeature(
        number,
        type(row),
        bar(row),
        row.someOf("birth_tracks", byName.keySet(), "track of tracks.csv"),
        row.someOf("death_tracks", byName.keySet(), "track of tracks.csv"),
        row.text("frame").isEmpty() ? Double.NaN : time(row, "frame", frames[0]),
        cells.stream().filter(cell -> !cell.inner).map(Member::track).toList(),
        cells.stream().filter(Member::inner).map(Member::track).toList(),
        row.numberOrNaN("empty_share"));
  }

  private List<String> findings() {
    return optional(
            SortingTables.FINDINGS,
            SortingTables.FINDING_COLUMNS,
            row -> Map.entry(row.whole("finding"), row.text("text")))
        .orElse(List.of())
        .stream()
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .toList();
  }
}
