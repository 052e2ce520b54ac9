package medusa.io.reading;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import medusa.space.Lattice;
import medusa.tracks.MovieTime;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * What the user tells a reader.
 *
 * @param voxel the size of a voxel along x, y and z (1 if left out), or null for the input's own
 * @param typeColumn the column of cell types, or the empty string to find it by its name
 * @param columns roles for a table's columns, such as {@code x:Pos X,frame:4,track:none}, or empty
 * @param split the column that tells a table's specimens apart, or the empty string for none
 * @param axes the letters of an image's axes, or the empty string for its own
 * @param condition the column that gives each specimen's condition, or the empty string for none
 * @param block likewise, for its block
 * @param pointSets whether the spots are taken as they are: no radius is doubted, and a spot
 *     without a name is named by its row and not by its position
 * @param box across whose faces the labels of an image may continue
 * @param where the conditions that the rows of the wanted spots meet
 * @param wholeFrames whether all spots of a frame will be triangulated together
 * @param uncountedRows how many rows of a table are kept before it is known to be within the limits
 * @param names where the reader lists its columns
 * @param series the number or name of one of an image's series, or the empty string for its first
 */
@Internal
public record ReadOptions(
    double[] voxel,
    String typeColumn,
    String columns,
    String split,
    String axes,
    String condition,
    String block,
    boolean pointSets,
    Lattice box,
    GivenUnits units,
    List<RowCondition> where,
    MarkerChoice markers,
    boolean wholeFrames,
    long uncountedRows,
    InputNames names,
    String series) {
  public static final ReadOptions DEFAULTS = new ReadOptions(null, "");

  public ReadOptions {
    if (voxel != null) {
      if (voxel.length < 2
          || voxel.length > 3
          || !Arrays.stream(voxel).allMatch(size -> size > 0 && Double.isFinite(size))) {
        throw new BadInputException(
            "--voxel needs three positive numbers, such as 0.2,0.2,1, but is %s."
                .formatted(Arrays.toString(voxel)));
      }
      voxel = new double[] {voxel[0], voxel[1], voxel.length == 3 ? voxel[2] : 1};
    }
    typeColumn = typeColumn.strip();
    columns = columns.strip();
    split = split.strip();
    axes = axes.strip();
    condition = condition.strip();
    block = block.strip();
  }

  public ReadOptions(double[] voxel, String typeColumn, String columns, String split) {
    this(
        voxel,
        typeColumn,
        columns,
        split,
        "",
        "",
        "",
        false,
        Lattice.NONE,
        GivenUnits.NONE,
        List.of(),
        MarkerChoice.NONE,
        false,
        Long.MAX_VALUE,
        InputNames.UNWANTED,
        "");
  }

  public ReadOptions(double[] voxel, String typeColumn) {
    this(voxel, typeColumn, "", "");
  }

  public ReadOptions withAxes(String letters) {
    return changed(copy -> copy.axes = letters);
  }

  public ReadOptions withSeries(String choice) {
    return changed(copy -> copy.series = choice.strip());
  }

  public ReadOptions withoutAxes() {
    return withAxes("");
  }

  public ReadOptions withCondition(String column) {
    return changed(copy -> copy.condition = column);
  }

  public ReadOptions withBlock(String column) {
    return changed(copy -> copy.block = column);
  }

  public ReadOptions asPointSets() {
    return changed(copy -> copy.pointSets = true);
  }

  public ReadOptions asWholeFrames() {
    return changed(copy -> copy.wholeFrames = true);
  }

  /** A longer table is only counted, and its reader then throws {@link CountedTableException}. */
  public ReadOptions countingBeyond(long rows) {
    return changed(copy -> copy.uncountedRows = rows);
  }

  public ReadOptions listingIn(InputNames list) {
    return changed(copy -> copy.names = list);
  }

  public ReadOptions in(Lattice other) {
    return changed(copy -> copy.box = other);
  }

  public ReadOptions withUnits(GivenUnits given) {
    return changed(copy -> copy.units = given);
  }

  public ReadOptions withWhere(List<RowCondition> conditions) {
    return changed(copy -> copy.where = conditions);
  }

  public ReadOptions withMarkers(MarkerChoice choice) {
    return changed(copy -> copy.markers = choice);
  }

  public ReadOptions withTypes(String column) {
    return changed(copy -> copy.typeColumn = column);
  }

  /** The times of the frames, where the input states these. Point sets have none. */
  public MovieTime time(StatedTime stated, ReadLog log) {
    return pointSets ? MovieTime.FRAMES : units.time(stated, log);
  }

  /** The tracks in the units that the user gives, or else in their own and the stated one. */
  public Tracks inUnits(Tracks tracks, StatedTime stated, ReadLog log) {
    return tracks.withUnit(units.length(tracks.unit(), log)).withTime(time(stated, log));
  }

  /** For an input that has no columns to choose by. */
  public void refuseWhere(ReadLog log) {
    if (!where.isEmpty()) {
      throw log.error(
          "--where needs a table, a TrackMate file or a Mastodon project. Leave it out, or make a"
              + " table with detect or import, and give that.");
    }
  }

  /** For an input whose spots have no levels. */
  public void refuseMarkers(ReadLog log) {
    if (!markers.text().isEmpty()) {
      throw log.error(
          "--marker needs a table, a TrackMate file or a stack with a channel of gray values. Leave"
              + " it out.");
    }
  }

  private ReadOptions changed(Consumer<Copy> change) {
    Copy copy = new Copy();
    change.accept(copy);
    return new ReadOptions(
        voxel,
        copy.typeColumn,
        columns,
        split,
        copy.axes,
        copy.condition,
        copy.block,
        copy.pointSets,
        copy.box,
        copy.units,
        copy.where,
        copy.markers,
        copy.wholeFrames,
        copy.uncountedRows,
        copy.names,
        copy.series);
  }

  private final class Copy {
    String typeColumn = typeColumn();
    String axes = axes();
    String condition = condition();
    String block = block();
    boolean pointSets = pointSets();
    Lattice box = box();
    GivenUnits units = units();
    List<RowCondition> where = where();
    MarkerChoice markers = markers();
    boolean wholeFrames = wholeFrames();
    long uncountedRows = uncountedRows();
    InputNames names = names();
    String series = series();
  }
}
