package medusa.results.saved;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import medusa.analysis.sorting.Measure;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.TimelineRow;
import medusa.analysis.tissue.LayerShapes;
import medusa.analysis.tissue.MedusaBalls;
import medusa.analysis.tissue.ModelKind;
import medusa.io.reading.ReadLog;
import medusa.results.tables.SortingTables;
import medusa.results.tables.TracksTable;
import medusa.spacetime.ComplexReplay;
import medusa.tracks.Tracks;
import medusa.voronoi.Balls;
import medusa.voronoi.CellShapes;
import medusa.voronoi.RestrictedVoronoi;
import medusa.work.BadInputException;
import medusa.work.Progress;
import medusa.work.Words;
import medusa.work.files.FileErrors;

/**
 * Notices that {@code tracks.csv} is not what was analyzed. A checksum would also take offense at a
 * spreadsheet's way of saving it. So the cells are counted and measured again, and must give the
 * timeline's numbers. Volumes and areas serve for this since, unlike counts of contacts, they
 * change little with rounding and not at all with the breaking of ties.
 */
final class TracksCheck {
  /** Of a file that is no newer than its summary, only so many centers are measured. */
  private static final int MOST_CENTERS = 20_000;

  // Differences are given per cell, and in powers of the radius. The first covers the table's ten
  // digits. The second is far above it, so that no noise can lie on both sides.
  private static final double EXACT = 5e-9;
  private static final double LEAST_EDIT = 1e-6;

  /**
   * A shift of s radii changes a ball's volume by at most 4 pi s. The contact of two disks that
   * barely touch changes with the root of s, so areas get that. Both have room to spare here.
   */
  private static final double GAIN = 16;

  private static final List<Measure> MEASURES =
      List.of(Measure.VOLUME, Measure.CONTACT_AREA, Measure.MIXED_AREA);

  private final SavedFolder folder;
  private final Path file;
  private final ComplexReplay replay;

  private final ModelKind kind;

  private final List<TimelineRow> timeline;
  private final List<TimelineRow> ofAll;
  private final Progress progress;

  /** What {@link #shift()} gives, or NaN until that is known. */
  private double shift = Double.NaN;

  /**
   * A frame's row of all cells, the radius of its usual ball, and the values of {@link #MEASURES}
   * that the tracks give now.
   */
  private record Measured(TimelineRow saved, double ball, double[] values) {}

  /** The timeline has a row for each frame and type of the tracks. */
  TracksCheck(
      SavedFolder folder, ComplexReplay replay, List<TimelineRow> timeline, Progress progress) {
    kind = folder.modelKind();
    this.folder = folder;
    this.replay = replay;
    this.timeline = timeline;
    this.progress = progress;
    file = folder.required(TracksTable.NAME);
    ofAll = timeline.stream().filter(row -> row.type().equals(SortingResult.ALL)).toList();
  }

  void run() {
    checkCounts();
    long centers = ofAll.stream().mapToLong(TimelineRow::cells).sum();
    boolean whole = centers <= MOST_CENTERS || isNewerThanSummary();
    // The shapes of labels are not saved, so there is nothing to measure again.
    if (kind.shapes() != ModelKind.Shapes.LABELS) {
      checkShapes(whole ? ofAll.size() : (int) ((long) ofAll.size() * MOST_CENTERS / centers));
    }
    if (whole) {
      new ContactsCheck(folder, replay, this::shift).run(progress);
    }
  }

  /** A run writes its summary last. */
  private boolean isNewerThanSummary() {
    try {
      return Files.getLastModifiedTime(file)
              .compareTo(Files.getLastModifiedTime(folder.summaryFile()))
          > 0;
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }

  private void checkCounts() {
    Map<String, Integer> counts = new HashMap<>();
    for (TimelineRow row : timeline) {
      if (row.type().equals(SortingResult.ALL)) {
        int[] cells = replay.triangulator().cells(row.frame());
        counts.clear();
        Arrays.stream(cells)
            .forEach(cell -> counts.merge(replay.trajectories().get(cell).type(), 1, Integer::sum));
        counts.put(SortingResult.ALL, cells.length);
      }
      int count = counts.getOrDefault(row.type(), 0);
      if (count != row.cells()) {
        String ofType =
            row.type().equals(SortingResult.ALL) ? "" : " of type " + ReadLog.quote(row.type());
        throw edited(
            "frame %s has %s%s".formatted(row.frame(), Words.count(count, "cell"), ofType),
            row.cells());
      }
    }
  }

  /** Of so many frames, evenly spaced and with the last among them. */
  private void checkShapes(int count) {
    List<Measured> frames = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      progress.checkCanceled();
      progress.report("Checking the tracks", (i - 1.0) / count);
      int frame = (int) ((long) i * ofAll.size() / count) - 1;
      if (ofAll.get(frame).cells() > 0) {
        frames.add(measure(frame));
      }
    }
    // Rounding moves the cells of all frames. If most frames are exact, it explains nothing.
    List<Measured> touching = frames.stream().filter(frame -> frame.saved.contacts() > 0).toList();
    if (2 * touching.stream().filter(this::isExact).count() > touching.size()) {
      shift = 0;
    }
    for (Measured frame : frames) {
      if (!isExact(frame)) {
        check(frame, shift() / frame.ball);
      }
    }
  }

  private Measured measure(int frame) {
    TimelineRow row = ofAll.get(frame);
    Balls balls = MedusaBalls.in(replay.triangulator(), frame);
    CellShapes shapes =
        kind.shapes() == ModelKind.Shapes.LAYER
            ? LayerShapes.WITHIN.measure(balls)
            : RestrictedVoronoi.measure(
                balls.dimension(),
                balls.centers(),
                balls.radii(),
                balls.radius(),
                replay.triangulator().at(row.frame()).edges(1),
                balls.lattice());
    double[] volumes =
        (kind.inputVolumes() && kind.weighted() ? shapes.withVolumesOf(balls) : shapes).volume();
    double mixedArea = 0;
    for (int edge = 0; edge < shapes.contactArea().length; edge++) {
      String one = balls.types().get(shapes.edgeEnds()[2 * edge]);
      String other = balls.types().get(shapes.edgeEnds()[2 * edge + 1]);
      if (!one.isEmpty() && !other.isEmpty() && !one.equals(other)) {
        mixedArea += shapes.contactArea()[edge];
      }
    }
    return new Measured(
        row,
        replay.usualBall(row.frame()),
        new double[] {
          Arrays.stream(volumes).sum(), Arrays.stream(shapes.contactArea()).sum(), mixedArea
        });
  }

  private boolean isExact(Measured frame) {
    return IntStream.range(0, MEASURES.size())
        .allMatch(i -> difference(frame, i) <= EXACT * scale(frame, i));
  }

  /** The shift is in radii. */
  private void check(Measured frame, double relativeShift) {
    for (int i = 0; i < MEASURES.size(); i++) {
      Measure measure = MEASURES.get(i);
      double saved = frame.saved.value(measure);
      double explained =
          GAIN * (measure == Measure.VOLUME ? relativeShift : Math.sqrt(relativeShift));
      if (difference(frame, i)
          > (LEAST_EDIT + explained) * scale(frame, i) + Rounding.step(saved)) {
        throw edited(
            "frame %s has a %s of %s"
                .formatted(
                    frame.saved.frame(), measure.column(), SavedFolder.told(frame.values[i])),
            saved);
      }
    }
  }

  /** NaN if the timeline lacks the column. */
  private static double difference(Measured frame, int measure) {
    return Math.abs(frame.values[measure] - frame.saved.value(MEASURES.get(measure)));
  }

  private double scale(Measured frame, int measure) {
    int power =
        kind.measuredDimension(replay.triangulator().dimension())
            - (MEASURES.get(measure) == Measure.VOLUME ? 0 : 1);
    return frame.saved.cells() * Math.pow(frame.ball, power);
  }

  /** How far rounding may have moved the surface of a ball, by its center and by its radius. */
  private double shift() {
    if (Double.isNaN(shift)) {
      // Three errors of half a step each add up to less than one step.
      double ofCenters =
          IntStream.range(0, 3)
              .filter(axis -> axis != replay.flatAxis())
              .mapToDouble(
                  axis ->
                      Rounding.step(
                          replay.tracks().spots().mapToDouble(spot -> spot.place()[axis])))
              .max()
              .orElseThrow();
      Tracks tracks = replay.tracks();
      double ofSizes =
          replay.radius().isWeighted()
              ? Rounding.step(
                  tracks.list().stream().map(tracks::radii).flatMapToDouble(Arrays::stream))
              : 0;
      shift = ofCenters + ofSizes + radiusError();
    }
    return shift;
  }

  private double radiusError() {
    double given = folder.number("radius");
    if (Double.isNaN(given)) {
      return Rounding.step(ofAll.stream().mapToDouble(TimelineRow::radius));
    }
    // A typed radius has few digits anyway. A computed length in its column tells if it lost any.
    double length = folder.number("domain_size_end");
    double step =
        length > 0
            ? Math.min(Rounding.step(given), 10 * Rounding.step(length))
            : Rounding.step(given);
    return step + Math.abs(given - ofAll.get(0).radius());
  }

  private BadInputException edited(String found, double saved) {
    return folder.editedTracks(
        "%s, where %s has %s"
            .formatted(
                found,
                folder.required(SortingTables.TIMELINE).getFileName(),
                SavedFolder.told(saved)));
  }
}
