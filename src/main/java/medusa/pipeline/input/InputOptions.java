package medusa.pipeline.input;

import medusa.io.reading.ReadOptions;
import medusa.pipeline.OptionValues;
import medusa.space.Lattice;
import medusa.work.Internal;

/** All that steers the way from an input to tracks. */
@Internal
public record InputOptions(
    ReadOptions reading,
    LinkingStep linking,
    BoxOption box,
    DetectionOptions detection,
    int threads) {
  /** From the texts of the options of these names. A column may well be called auto. */
  public static ReadOptions parseReading(
      String voxel, String types, String columns, String split, String axes) {
    double[] sizes =
        OptionValues.isGiven(voxel)
            ? OptionValues.list("voxel", voxel, "three positive numbers, such as 0.2,0.2,1")
            : null;
    return new ReadOptions(
        sizes,
        types,
        OptionValues.orEmpty(columns),
        split,
        OptionValues.orEmpty(axes),
        "",
        false,
        Lattice.NONE);
  }

  /** The row {@code voxel} of a summary. */
  public static String describeVoxel(ReadOptions reading) {
    return reading.voxel() == null ? OptionValues.AUTO : OptionValues.text(reading.voxel());
  }
}
