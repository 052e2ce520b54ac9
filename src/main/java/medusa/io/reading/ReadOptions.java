package medusa.io.reading;

import java.util.Arrays;
import medusa.space.Lattice;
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
 * @param pointSets whether the spots are taken as they are: no radius is doubted, and a spot
 *     without a name is named by its row and not by its position
 * @param box across whose faces the labels of an image may continue
 */
@Internal
public record ReadOptions(
    double[] voxel,
    String typeColumn,
    String columns,
    String split,
    String axes,
    String condition,
    boolean pointSets,
    Lattice box) {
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
  }

  public ReadOptions(double[] voxel, String typeColumn, String columns, String split) {
    this(voxel, typeColumn, columns, split, "", "", false, Lattice.NONE);
  }

  public ReadOptions(double[] voxel, String typeColumn) {
    this(voxel, typeColumn, "", "");
  }

  public ReadOptions withoutAxes() {
    return new ReadOptions(voxel, typeColumn, columns, split, "", condition, pointSets, box);
  }

  public ReadOptions withCondition(String column) {
    return new ReadOptions(voxel, typeColumn, columns, split, axes, column, pointSets, box);
  }

  public ReadOptions asPointSets() {
    return new ReadOptions(voxel, typeColumn, columns, split, axes, condition, true, box);
  }

  public ReadOptions in(Lattice other) {
    return new ReadOptions(voxel, typeColumn, columns, split, axes, condition, pointSets, other);
  }
}
