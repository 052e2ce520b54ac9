package medusa.imagej.viewer;

import gnu.trove.list.array.TFloatArrayList;
import ij.process.LUT;
import java.util.Arrays;

/**
 * Turns the values of one channel into colors.
 *
 * @param background values up to this one are black, which the viewer draws as clear
 * @param bright values from this one on have the full color
 */
record ChannelColors(LUT colors, float background, float bright) {
  /**
   * Sets the contrast from sample values. An image's own display range suits one plane, but through
   * many planes its background would add up to a fog.
   */
  static ChannelColors fitted(LUT colors, TFloatArrayList samples) {
    float[] values = samples.grep(Float::isFinite).toArray();
    if (values.length == 0) {
      return new ChannelColors(colors, 0, 1);
    }
    Arrays.sort(values);
    float highest = values[values.length - 1];
    float median = values[values.length / 2];
    float background = median < highest ? median : values[0];
    int above = 0;
    while (above < values.length - 1 && values[above] <= background) {
      above++;
    }
    float bright = values[values.length - 1 - (values.length - above) / 1000];
    boolean whiteIsZero = brightness(colors.getRGB(0)) > brightness(colors.getRGB(255));
    return new ChannelColors(whiteIsZero ? colors.createInvertedLut() : colors, background, bright);
  }

  private static int brightness(int rgb) {
    return (rgb >> 16 & 255) + (rgb >> 8 & 255) + (rgb & 255);
  }

  /** Adds a value's color to an RGB color, component by component. */
  int addTo(int rgb, float value) {
    if (!(value > background)) {
      return rgb;
    }
    int own =
        colors.getRGB((int) Math.min(255, 255 * (value - background) / (bright - background)));
    int sum = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      sum |= Math.min(255, (rgb >> shift & 255) + (own >> shift & 255)) << shift;
    }
    return sum;
  }
}
