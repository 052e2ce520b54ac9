package medusa.io.particles;

import static medusa.io.reading.ReadLog.quote;
import static medusa.work.Words.count;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import medusa.io.particles.FrameFormat.Header;
import medusa.io.reading.CoordinateScale;
import medusa.io.reading.FrameCensus;
import medusa.io.reading.Imported;
import medusa.io.reading.RadiusSource;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.StatedTime;
import medusa.io.table.ColumnChoices;
import medusa.io.text.RowFields;
import medusa.tracks.StatedBox;
import medusa.tracks.Tracks;
import medusa.work.Progress;

/** Reads frame after frame, and settles what becomes of one that is cut off. */
final class FrameSequenceReader {
  private static final List<String> TABLE_ROLES = List.of("time", "lineage", "parent", "sheet");

  /**
   * At most one particle in so many may have nan as a coordinate. More mean that the file is
   * broken.
   */
  private static final int ROWS_PER_NAN = 100;

  private final ParticleLines lines;
  private final FrameFormat format;
  private final ReadOptions options;
  private final ColumnChoices choices;
  private final ReadLog log;
  private final ParticleRows particles;
  private final FrameCensus census;
  private final List<Header> headers = new ArrayList<>();
  private String firstNan;
  private int nans;

  /** Whether the file is the last or the only one, which may still be being written. */
  private boolean inLastFile;

  /** The columns of the first frame that has particles, and below, those of the current frame. */
  private ParticleColumns first;

  private ParticleColumns columns;
  private boolean named;

  FrameSequenceReader(ParticleLines lines, FrameFormat format, ReadOptions options, ReadLog log) {
    this.lines = lines;
    this.format = format;
    this.options = options;
    this.log = log;
    choices = new ColumnChoices(options);
    particles = new ParticleRows(lines, log);
    census = new FrameCensus(options, log);
    for (String role : TABLE_ROLES) {
      if (choices.byWord().containsKey(role)) {
        throw log.error("this is no table, so --columns cannot name a %s. Leave it out.", role);
      }
    }
    if (!options.split().isEmpty()) {
      log.warn("This is no table and holds one specimen, so --split has no effect.");
    }
  }

  /**
   * How a file stands among the others.
   *
   * @param continues whether it holds more of the frame before, as from another processor
   * @param step that of its name, for a first frame that states none; or null
   */
  record Position(boolean last, boolean continues, Long step) {
    static final Position ALONE = new Position(true, false, null);
  }

  /** Reads the file that the lines have begun, and returns how many frames it has. */
  int readFile(Position position) {
    inLastFile = position.last();
    int frames = 0;
    try {
      for (; lines.next(); frames++) {
        Header header = format.header();
        if (frames == 0 && header.timestep() == null) {
          header = header.with(header.count(), position.step());
        }
        readFrame(header, frames == 0 && position.continues() ? reopenFrame(header) : 0);
      }
    } catch (CutOffException cut) {
      if (particles.size() == 0 || !inLastFile) {
        throw lines.error("the file is cut off: %s. Copy or save it again.", cut.getMessage());
      }
      log.warn(
          "The file is cut off at %s: %s. That frame was left out. To have it, copy or save the"
              + " file again.",
          lines.place(), cut.getMessage());
    }
    return frames;
  }

  /** Returns how many particles the frame has so far. */
  private int reopenFrame(Header piece) {
    useColumns(piece);
    if (columns.id() == ParticleColumns.NONE) {
      throw lines.error(
          "another file has the same timestep, and no ids tell whether the two are pieces of one"
              + " frame. Give the files of one run, saved with ids.");
    }
    particles.reopenFrame();
    return headers.remove(headers.size() - 1).count();
  }

  private void readFrame(Header header, int earlierRows) {
    if (header.count() > 0) {
      useColumns(header);
    }
    int rows = 0;
    int nansAllowed = header.count() / ROWS_PER_NAN;
    int width =
        header.named() || header.count() == 0 ? header.columns().size() : columns.fieldsNeeded();
    while (rows < header.count() && lines.next()) {
      checkRow(header, rows, width);
      if (nansAllowed > 0 && columns.hasNanInRow()) {
        nansAllowed--;
        firstNan = nans++ == 0 ? lines.place() : firstNan;
      } else {
        census.add(headers.size());
        particles.add(columns, header.box(), rows);
      }
      rows++;
    }
    checkEnd(header, rows);
    particles.endFrame();
    headers.add(header.with(earlierRows + header.count(), header.timestep()));
  }

  private void checkEnd(Header header, int rows) {
    if (rows < header.count()) {
      String where =
          String.format(
              Locale.ROOT,
              "its %s should have %s, but has only %,d",
              headers.isEmpty() ? "frame" : "last frame",
              count(header.count(), "particle"),
              rows);
      if (rows == 0 || particles.size() > 0 || !inLastFile) {
        throw new CutOffException(where);
      }
      log.warn(
          "The file is cut off at %s: %s. Those were read. To have all, copy or save the file"
              + " again.",
          lines.place(), where);
    } else if (inLastFile
        && rows > 0
        && !lines.line().ended()
        && columns.uses(lines.fields().size() - 1)) {
      log.warn(
          "The last line (%d) has no line end. If the file is cut off, its last value, %s, is"
              + " incomplete.",
          lines.line().number(), quote(lines.fields().text(lines.fields().size() - 1)));
    }
  }

  private void useColumns(Header header) {
    if (columns == null || !columns.names().equals(header.columns())) {
      columns = new ParticleColumns(header.columns(), choices, options, lines);
    }
    if (first == null) {
      first = columns;
      named = header.named();
    }
    if (first.isFlat() != columns.isFlat()
        || (first.id() == ParticleColumns.NONE) != (columns.id() == ParticleColumns.NONE)) {
      throw lines.error(
          "only some frames have %s. Save all with the same columns, or give --columns %s:none.",
          first.isFlat() == columns.isFlat() ? "ids" : "a z",
          first.isFlat() == columns.isFlat() ? "id" : "z");
    }
    if (columns.needsBox() && header.box() == null) {
      throw lines.error("these coordinates need a box, and the frame states none. Add it.");
    }
  }

  private void checkRow(Header header, int row, int width) {
    RowFields fields = lines.fields();
    boolean whole = header.named() ? fields.size() == width : fields.size() >= width;
    if (!lines.line().ended() && (row + 1 < header.count() || endsWithinValue(header))
        || fields.size() < width && lines.peek() == null && !format.isAtHeader()) {
      throw new CutOffException(
          String.format(
              Locale.ROOT, "it ends within row %,d of a frame of %,d", row + 1, header.count()));
    }
    if ((!whole || fields.contains(0, ':')) && format.isAtHeader()) {
      throw lines.error(
          "a frame begins here, and the one before is cut off: it should have %s, but has only"
              + " %,d. Remove that frame, or correct its number.",
          count(header.count(), "particle"), row);
    }
    if (!whole) {
      throw lines.error(
          "the row has %s, but should have %d. Correct it, or save the file again if the row is"
              + " cut off.",
          count(fields.size(), "value"), width);
    }
  }

  /** Whether the row ends within a number, as in "1.5e" or "-", or before its last column. */
  private boolean endsWithinValue(Header header) {
    RowFields fields = lines.fields();
    return fields.size() < header.columns().size()
        || fields.text(fields.size() - 1).matches("[-+]|[-+]?[\\d.]+[eE][-+]?");
  }

  Imported finish(Progress progress) {
    if (particles.size() == 0) {
      throw log.error("it holds no particles. Save it again with some.");
    }
    options.refuseWhere(log);
    options.refuseMarkers(log);
    log.note("Read %s.", format.title());
    first.report(named, log);
    if (first.isFlat()) {
      log.noteNoZ();
    }
    if (nans > 0) {
      log.warn(
          "A coordinate is nan on %s. Such particles, %,d in all, were left out of their"
              + " frames.",
          firstNan, nans);
    }
    int[] frames = Timesteps.frames(headers, choices.byWord().get("frame"), log);
    CoordinateScale scale = CoordinateScale.of(format.unit(), options, log);
    Map<Integer, StatedBox> boxes = new HashMap<>();
    IntStream.range(0, frames.length)
        .filter(frame -> headers.get(frame).box() != null && headers.get(frame).count() > 0)
        .forEach(frame -> boxes.put(frames[frame], headers.get(frame).box().scaled(scale.voxel())));
    BoxDescription.report(boxes, first.isFlat(), log);
    boolean noLinks = "none".equalsIgnoreCase(choices.byWord().get("track"));
    ParticleTracks built = new ParticleTracks(particles, frames, scale, log);
    boolean equalFrames =
        headers.stream().allMatch(header -> header.count() == headers.get(0).count());
    Tracks tracks =
        built.link(
            first.id() != ParticleColumns.NONE, equalFrames, noLinks, options.pointSets(), boxes);
    progress.checkCanceled();
    if (particles.radii().holdsSizes(first.sizeTitle(), options.pointSets(), log)) {
      tracks = built.withRadii(tracks, first.sizeKind());
      log.setSizes(first.sizeKind().describe("the particles'", ""));
    }
    RadiusSource radii =
        new RadiusSource(RadiusSource.Origin.STATED, particles.radii().flaw(particles.size()));
    log.checkDepth(tracks, options.voxel());
    return log.finish(
            options.inUnits(tracks, StatedTime.NONE, log), tracks.list().size() < particles.size())
        .with(radii, boxes, first.isFlat());
  }
}
