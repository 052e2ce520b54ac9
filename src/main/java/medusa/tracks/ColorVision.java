package medusa.tracks;

import java.util.Arrays;
import medusa.space.Vector3;
import medusa.work.Internal;

/** Tells whether two colors differ clearly, also to readers who lack red or green cones. */
@Internal
public final class ColorVision {
  /** In CIELAB. Any two of Okabe and Ito's colors are farther apart, for each kind of reader. */
  private static final double CLEAR = 15;

  /** On linear RGB: full vision, and Machado, Oliveira and Fernandes' protanope and deuteranope. */
  private static final double[][] READERS = {
    {1, 0, 0, 0, 1, 0, 0, 0, 1},
    {0.1523, 1.0526, -0.2049, 0.1145, 0.7863, 0.0992, -0.0039, -0.0481, 1.0520},
    {0.3673, 0.8606, -0.2280, 0.2801, 0.6725, 0.0474, -0.0118, 0.0429, 0.9689}
  };

  /** To X, Y and Z as shares of white's. */
  private static final double[] TO_XYZ = {
    0.4339, 0.3762, 0.1899, 0.2126, 0.7152, 0.0722, 0.0177, 0.1095, 0.8728
  };

  private ColorVision() {}

  public static boolean areDistinct(int rgb, int other) {
    return Arrays.stream(READERS)
        .allMatch(reader -> seen(rgb, reader).minus(seen(other, reader)).length() >= CLEAR);
  }

  /** The color that lies this share of the way to another. */
  public static int blend(int from, int to, double share) {
    int blend = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int start = from >> shift & 255;
      blend |= (int) (start + share * ((to >> shift & 255) - start)) << shift;
    }
    return blend;
  }

  /** From 0 for black to 100 for white. */
  public static double lightness(int rgb) {
    return seen(rgb, READERS[0]).x();
  }

  /** As L, a and b. */
  private static Vector3 seen(int rgb, double[] reader) {
    Vector3 light = new Vector3(linear(rgb >> 16), linear(rgb >> 8), linear(rgb));
    double[] roots =
        Arrays.stream(times(TO_XYZ, times(reader, light)).toArray())
            .map(share -> share > 0.008856 ? Math.cbrt(share) : 7.787 * share + 16.0 / 116)
            .toArray();
    return new Vector3(
        116 * roots[1] - 16, 500 * (roots[0] - roots[1]), 200 * (roots[1] - roots[2]));
  }

  private static double linear(int component) {
    double level = (component & 255) / 255.0;
    return level > 0.04045 ? Math.pow((level + 0.055) / 1.055, 2.4) : level / 12.92;
  }

  private static Vector3 times(double[] matrix, Vector3 vector) {
    return new Vector3(
        Vector3.of(matrix, 0).dot(vector),
        Vector3.of(matrix, 1).dot(vector),
        Vector3.of(matrix, 2).dot(vector));
  }
}
