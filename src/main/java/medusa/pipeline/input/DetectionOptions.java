package medusa.pipeline.input;

import java.util.Arrays;
import java.util.Locale;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.OptionValues;
import medusa.tracking.detection.DetectionMethod;
import medusa.work.Internal;

/**
 * How to find the particles of an image. A number is NaN where the detector is to choose it.
 *
 * @param diameter along x, y and z, or null for a segmentation
 * @param cutoff the mean gray value that parts two types in one channel
 */
@Internal
public record DetectionOptions(
    Appearance appearance,
    double[] diameter,
    DetectionMethod method,
    double cutoff,
    double threshold,
    double separation) {
  /**
   * Where and how the particles show, which is all that a guess of their diameter needs.
   *
   * @param channels names or numbers from 1, between commas, or empty for all
   * @param labels whether the image is a finished segmentation
   */
  public record Appearance(String channels, boolean dark, boolean labels) {
    public static final Appearance USUAL = new Appearance("", false, false);

    public Appearance {
      channels = OptionValues.orEmpty(channels);
    }
  }

  /** With all else left to the detector. */
  public static DetectionOptions of(Appearance appearance) {
    return new DetectionOptions(
        appearance, null, DetectionMethod.AUTO, Double.NaN, Double.NaN, Double.NaN);
  }

  /** From the texts of the options of these names. */
  public static DetectionOptions parse(
      Appearance appearance,
      String diameter,
      String method,
      String cutoff,
      String threshold,
      String separation) {
    return new DetectionOptions(
        appearance,
        parseDiameter(diameter),
        DetectionMethod.valueOf(method.toUpperCase(Locale.ROOT)),
        OptionValues.number("cutoff", cutoff),
        OptionValues.number("threshold", threshold),
        OptionValues.length("separation", separation));
  }

  private static double[] parseDiameter(String text) {
    if (!OptionValues.isGiven(text)) {
      return null;
    }
    String wanted = "a positive number, such as 7.5, or three of them for x, y and z";
    double[] sizes = OptionValues.list("diameter", text, wanted);
    if (sizes.length != 1 && sizes.length != 3 || Arrays.stream(sizes).anyMatch(d -> d <= 0)) {
      throw OptionValues.refusal("diameter", wanted, text);
    }
    return sizes.length == 3 ? sizes : new double[] {sizes[0], sizes[0], sizes[0]};
  }

  boolean hasDiameter() {
    return diameter != null;
  }

  boolean hasMethod() {
    return method != DetectionMethod.AUTO;
  }

  /** But for the cutoff, which also applies to a table's levels. */
  public ChosenOptions chosen() {
    return ChosenOptions.of("diameter", hasDiameter())
        .and("channel", !appearance.channels.isEmpty())
        .and("dark", appearance.dark)
        .and("labels", appearance.labels)
        .and(chosenSearch());
  }

  ChosenOptions chosenCutoff() {
    return ChosenOptions.of("cutoff", !Double.isNaN(cutoff));
  }

  /** Those that steer the search in a raw image, but for the diameter. */
  ChosenOptions chosenSearch() {
    return ChosenOptions.of("method", hasMethod())
        .and("threshold", !Double.isNaN(threshold))
        .and("separation", !Double.isNaN(separation));
  }
}
