package medusa.io.particles;

import static medusa.io.reading.ReadLog.quote;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import medusa.io.reading.InputLimits;
import medusa.io.reading.RadiusColumn;
import medusa.io.reading.ReadLog;
import medusa.io.text.NameCodes;
import medusa.io.text.RowFields;
import medusa.space.Vector3;
import medusa.tracks.StatedBox;

/**
 * The particles that were read, frame after frame. A frame's rows count only after {@link
 * #endFrame}, so that a frame that is cut off is left out.
 */
final class ParticleRows {
  private final ParticleLines lines;

  private final ReadLog log;
  private final NameCodes idNames = new NameCodes();
  private final NameCodes typeNames = new NameCodes();
  private final TIntArrayList ids = new TIntArrayList();
  private final TIntArrayList types = new TIntArrayList();
  private final TDoubleArrayList coordinates = new TDoubleArrayList();
  private final RadiusColumn radii;

  /** The first row of each frame, and that of the one to come. */
  private final TIntArrayList starts = new TIntArrayList(new int[1]);

  /** For each id, the last line that holds it. */
  private final TIntArrayList lastLines = new TIntArrayList(new int[1]);

  /** For each id, the number of rows up to the last that holds it. */
  private final TIntArrayList lastRows = new TIntArrayList(new int[1]);

  /** How many rows came before the file that continues the current frame, if one does. */
  private int beforePiece;

  ParticleRows(ParticleLines lines, ReadLog log) {
    this.lines = lines;

    this.log = log;
    radii = new RadiusColumn(log);
  }

  /** Adds the current line. Without an id, it gets the number of its row within the frame. */
  void add(ParticleColumns columns, StatedBox box, int row) {
    if (ids.size() == InputLimits.SPOTS) {
      throw InputLimits.tooManySpots(log);
    }

    int line = lines.line().number();

    Vector3 position = columns.positionInRow(box);
    coordinates.add(position.x());
    coordinates.add(position.y());
    coordinates.add(position.z());
    int id =
        columns.id() == ParticleColumns.NONE ? idNames.intern(row) : code(columns.id(), idNames);
    checkUnique(id, line);
    ids.add(id);
    types.add(columns.type() == ParticleColumns.NONE ? 0 : code(columns.type(), typeNames));
    int size = columns.size();
    boolean sized = size != ParticleColumns.NONE;
    radii.add(
        columns.sizeKind(),
        sized ? lines.number(size) : Double.NaN,
        line,
        () -> sized ? lines.fields().text(size) : "");
  }

  private int code(int column, NameCodes names) {
    RowFields fields = lines.fields();
    long number = fields.wholeNumber(column);
    return number >= 0 ? names.intern(number) : names.intern(fields.text(column));
  }

  private void checkUnique(int id, int line) {
    if (id == 0) {
      throw lines.error("the id is empty. Fill it in, or give --columns id:none.");
    }
    if (id == lastLines.size()) {
      lastLines.add(0);
      lastRows.add(0);
    }
    int earlier = lastLines.set(id, line);
    int earlierRows = lastRows.set(id, ids.size() + 1);
    if (earlierRows > size() && earlierRows <= beforePiece) {
      throw lines.error(
          "another file has the id %s at the same timestep, so the two are no pieces of one frame."
              + " Give the files of one run, and each only once.",
          quote(idNames.name(id)));
    }
    if (earlierRows > size()) {
      throw lines.error(
          "the id %s is on line %d too, in the same frame. Give each particle its own, or have"
              + " them numbered by row with --columns id:none.",
          quote(idNames.name(id)), earlier);
    }
  }

  /** Lets the next rows join the last frame. */
  void reopenFrame() {
    starts.removeAt(starts.size() - 1);
    beforePiece = ids.size();
  }

  void endFrame() {
    starts.add(ids.size());
  }

  int size() {
    return starts.get(starts.size() - 1);
  }

  /** The frame's first row. After the last frame, it is the {@link #size}. */
  int start(int frame) {
    return starts.get(frame);
  }

  Vector3 position(int row) {
    return new Vector3(
        coordinates.getQuick(3 * row),
        coordinates.getQuick(3 * row + 1),
        coordinates.getQuick(3 * row + 2));
  }

  /** A code of {@link #idNames}. */
  int id(int row) {
    return ids.getQuick(row);
  }

  NameCodes idNames() {
    return idNames;
  }

  /** A code of {@link #typeNames}. */
  int type(int row) {
    return types.getQuick(row);
  }

  NameCodes typeNames() {
    return typeNames;
  }

  RadiusColumn radii() {
    return radii;
  }
}
