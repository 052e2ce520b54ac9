package medusa.imagej.viewer;

import medusa.pipeline.OptionValues;
import medusa.work.Internal;

/**
 * The values of an image that are drawn clear and at full brightness. Both are percentages of the
 * range that each channel gets automatically.
 *
 * @param smoothed whether each slice is blurred first, so that faint nuclei stand out of noise
 */
@Internal
public record ImageContrast(double black, double white, boolean smoothed) {
  static final int MOST = 200;
  static final ImageContrast AUTOMATIC = new ImageContrast(0, 100, false);

  /** Reads a macro's option, as in {@code 20,80}. Null stands for {@code auto}. */
  public static ImageContrast parse(String text) {
    if (!OptionValues.isGiven(text)) {
      return null;
    }
    String wanted = "a lower and a higher percentage from 0 to " + MOST + ", as in 20,80, or auto";
    double[] ends = OptionValues.list("contrast", text, wanted);
    if (ends.length != 2 || ends[0] < 0 || ends[0] >= ends[1] || ends[1] > MOST) {
      throw OptionValues.refusal("contrast", wanted, text);
    }
    return new ImageContrast(ends[0], ends[1], false);
  }

  ImageContrast withSmoothing(boolean wanted) {
    return new ImageContrast(black, white, wanted);
  }

  ChannelColors applyTo(ChannelColors fitted) {
    double range = (double) fitted.bright() - fitted.background();
    return new ChannelColors(
        fitted.colors(),
        (float) (fitted.background() + range * black / 100),
        (float) (fitted.background() + range * white / 100));
  }
}
