package medusa.io.particles;

import static medusa.io.reading.ReadLog.quote;
import static medusa.work.Words.count;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import medusa.io.particles.FrameFormat.Head;
import medusa.io.reading.CoordinateScale;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.table.ColumnChoices;
import medusa.io.text.RowFields;
import medusa.tracks.SpotRadii;
import medusa.tracks.StatedBox;
import medusa.tracks.Tracks;
import medusa.work.Progress;

/** Reads frame after frame, and settles what becomes of one that is cut off. */
final class FrameSequenceReader {
  private static final List<String> OF_TABLES = List.of("time", "lineage", "parent", "sheet");

  /** More particles without a place than one in so many mean that the file is broken. */
  private static final int ROWS_PER_LOST = 100;

  private final WordRows lines;
  private final FrameFormat format;
  private final ReadOptions options;
  private final ColumnChoices choices;
  private final ReadLog log;
  private final Atoms atoms;
  private final List<Head> heads = new ArrayList<>();
  private final List<Integer> lostLines = new ArrayList<>();

  /** Those of the first frame that has particles, and of the current one. */
  private AtomColumns first;

  private AtomColumns columns;
  private boolean named;

  FrameSequenceReader(WordRows lines, FrameFormat format, ReadOptions options, ReadLog log) {
    this.lines = lines;
    this.format = format;
    this.options = options;
    this.log = log;
    choices = new ColumnChoices(options);
    atoms = new Atoms(lines, options.pointSets(), log);
    for (String role : OF_TABLES) {
      if (choices.byWord().containsKey(role)) {
        throw log.error("this is no table, so --columns cannot name a %s. Leave it out.", role);
      }
    }
    if (!options.split().isEmpty()) {
      log.warn("This is no table and holds one specimen, so --split has no effect.");
    }
  }

  Imported read(Progress progress) {
    try {
      while (lines.next()) {
        readFrame(format.head());
      }
    } catch (CutOffException cut) {
      if (atoms.size() == 0) {
        throw lines.error("the file is cut off: %s. Copy or save it again.", cut.getMessage());
      }
      log.warn(
          "The file is cut off at line %d: %s. That frame was left out. To have it, copy or save"
              + " the file again.",
          lines.line().number(), cut.getMessage());
    }
    if (atoms.size() == 0) {
      throw log.error("it holds no particles. Save it again with some.");
    }
    return finish(progress);
  }

  private void readFrame(Head head) {
    if (head.count() > 0) {
      useColumns(head);
    }
    int rows = 0;
    int mayBeLost = head.count() / ROWS_PER_LOST;
    int width = head.named() || head.count() == 0 ? head.columns().size() : columns.needed();
    while (rows < head.count() && lines.next()) {
      checkRow(head, rows, width);
      if (mayBeLost > 0 && columns.isLostInRow()) {
        mayBeLost--;
        lostLines.add(lines.line().number());
      } else {
        atoms.add(columns, head.box(), rows);
      }
      rows++;
    }
    if (rows < head.count()) {
      String where =
          String.format(
              Locale.ROOT,
              "its %s should have %s, but has only %,d",
              heads.isEmpty() ? "frame" : "last frame",
              count(head.count(), "particle"),
              rows);
      if (rows == 0 || atoms.size() > 0) {
        throw new CutOffException(where);
      }
      log.warn(
          "The file is cut off at line %d: %s. Those were read. To have all, copy or save the file"
              + " again.",
          lines.line().number(), where);
    } else if (!lines.line().ended() && columns.uses(lines.cells().size() - 1)) {
      log.warn(
          "The last line (%d) has no line end. If the file is cut off, its last value, %s, is"
              + " incomplete.",
          lines.line().number(), quote(lines.cells().text(lines.cells().size() - 1)));
    }
    atoms.endFrame();
    heads.add(head);
  }

  private void useColumns(Head head) {
    if (columns == null || !columns.names().equals(head.columns())) {
      columns = new AtomColumns(head.columns(), choices, options, lines);
    }
    if (first == null) {
      first = columns;
      named = head.named();
    }
    if (first.isFlat() != columns.isFlat()
        || (first.id() == AtomColumns.NONE) != (columns.id() == AtomColumns.NONE)) {
      throw lines.error(
          "only some frames have %s. Save all with the same columns, or give --columns %s:none.",
          first.isFlat() == columns.isFlat() ? "ids" : "a z",
          first.isFlat() == columns.isFlat() ? "id" : "z");
    }
    if (columns.needsBox() && head.box() == null) {
      throw lines.error("these coordinates need a box, and the frame states none. Add it.");
    }
  }

  private void checkRow(Head head, int row, int width) {
    RowFields cells = lines.cells();
    boolean whole = head.named() ? cells.size() == width : cells.size() >= width;
    if (!lines.line().ended() && (row + 1 < head.count() || endsInStump(head))
        || cells.size() < width && lines.peek() == null && !format.isAtHead()) {
      throw new CutOffException(
          String.format(
              Locale.ROOT, "it ends within row %,d of a frame of %,d", row + 1, head.count()));
    }
    if ((!whole || cells.contains(0, ':')) && format.isAtHead()) {
      throw lines.error(
          "a frame begins here, and the one before is cut off: it should have %s, but has only"
              + " %,d. Remove that frame, or correct its number.",
          count(head.count(), "particle"), row);
    }
    if (!whole) {
      throw lines.error(
          "the row has %s, but should have %d. Correct it, or save the file again if the row is"
              + " cut off.",
          count(cells.size(), "value"), width);
    }
  }

  /** As in "1.5e" or "-", or before the last column. */
  private boolean endsInStump(Head head) {
    RowFields cells = lines.cells();
    return cells.size() < head.columns().size()
        || cells.text(cells.size() - 1).matches("[-+]|[-+]?[\\d.]+[eE][-+]?");
  }

  private Imported finish(Progress progress) {
    log.note("Read %s.", format.title());
    first.tell(named, log);
    if (first.isFlat()) {
      log.noteNoZ();
    }
    if (!lostLines.isEmpty()) {
      log.warn(
          "A coordinate is nan on line %d. Such particles, %,d in all, were left out of their"
              + " frames.",
          lostLines.get(0), lostLines.size());
    }
    int[] frames = Timesteps.frames(heads, choices.byWord().get("frame"), log);
    CoordinateScale scale = CoordinateScale.of(format.unit(), options, log);
    Map<Integer, StatedBox> boxes = new HashMap<>();
    IntStream.range(0, frames.length)
        .filter(frame -> heads.get(frame).box() != null && heads.get(frame).count() > 0)
        .forEach(frame -> boxes.put(frames[frame], heads.get(frame).box().scaled(scale.voxel())));
    BoxNotes.tell(boxes, first.isFlat(), log);
    boolean bare = "none".equalsIgnoreCase(choices.byWord().get("track"));
    AtomTracks built = new AtomTracks(atoms, frames, scale, log);
    boolean even = heads.stream().allMatch(head -> head.count() == heads.get(0).count());
    Tracks tracks =
        built.link(first.id() != AtomColumns.NONE, even, bare, options.pointSets(), boxes);
    progress.checkCanceled();
    SpotRadii radii = built.radii();
    return log.finish(tracks, tracks.list().size() < atoms.size())
        .with(radii, boxes, first.isFlat());
  }
}
