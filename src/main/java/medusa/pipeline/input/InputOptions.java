package medusa.pipeline.input;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.io.reading.GivenUnits;
import medusa.io.reading.MarkerChoice;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.Units;
import medusa.pipeline.OptionValues;
import medusa.tracks.MovieTime;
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
    return new ReadOptions(sizes, types, OptionValues.orEmpty(columns), split)
        .withAxes(OptionValues.orEmpty(axes));
  }

  /** From the texts of the options of these names. */
  public static GivenUnits parseUnits(String interval, String unit) {
    String length = OptionValues.orEmpty(unit);
    if (!length.matches("(\\p{L}[\\p{L}. ]{0,29})?") || Units.isTime(length)) {
      throw OptionValues.refusal("unit", "the name of a unit of length, such as µm", unit);
    }
    if (!OptionValues.isGiven(interval)) {
      return new GivenUnits(Double.NaN, "", length);
    }
    String number = interval.strip().replaceFirst("\\h*\\p{L}*\\.?$", "");
    String word = interval.strip().substring(number.length()).replaceAll("\\h", "");
    double size = OptionValues.finite(number).orElse(0);
    if (size <= 0 || !word.isEmpty() && !Units.isTime(word)) {
      throw OptionValues.refusal(
          "interval",
          "a positive number with one of the units ms, s, min, h and d, such as 10min or 0.5h",
          interval);
    }
    return new GivenUnits(size, MovieTime.unitOf(word), length);
  }

  /** From the texts of the options of these names. */
  public static MarkerChoice parseMarkers(String marker, String cutoff) {
    boolean never = cutoff.strip().equalsIgnoreCase("none");
    String wanted = "a number such as 7.5, several in rising order, auto or none";
    double[] cutoffs =
        never || !OptionValues.isGiven(cutoff)
            ? new double[0]
            : OptionValues.list("cutoff", cutoff, wanted);
    if (IntStream.range(1, cutoffs.length).anyMatch(i -> cutoffs[i] <= cutoffs[i - 1])) {
      throw OptionValues.refusal("cutoff", wanted, cutoff);
    }
    return new MarkerChoice(
        marker.strip(), DoubleStream.of(cutoffs).boxed().toList(), never, false);
  }

  /** The row {@code voxel} of a summary. */
  public static String describeVoxel(ReadOptions reading) {
    return reading.voxel() == null ? OptionValues.AUTO : OptionValues.text(reading.voxel());
  }
}
