package medusa.imagej.viewer;

import java.awt.Color;
import java.util.Arrays;
import medusa.space.Vector3;

/**
 * A square of a picture, with a depth buffer and four samples for each pixel. Translucent triangles
 * are averaged by their opacities, so that their order does not matter.
 */
final class RasterTile {
  static final int SIDE = 96;

  private static final int FINE = 2;
  private static final int SAMPLES = FINE * SIDE;
  private static final Vector3 LIGHT = new Vector3(-0.45, 0.65, 0.6).unit();
  private static final Vector3 GLINT = LIGHT.plus(new Vector3(0, 0, 1)).unit();

  /** The image is this faint before what is opaque, or a nucleus would hide its center. */
  private static final float VEIL = 0.25f;

  private final int left;
  private final int top;
  private final float[] background;
  private final float[] depths = new float[SAMPLES * SAMPLES];
  private final float[] opaque = new float[3 * depths.length];

  // Of what is translucent: the sum of its colors by opacity, that of the opacities, and the share
  // of light that it lets through.
  private final float[] tints = new float[3 * depths.length];
  private final float[] opacities = new float[depths.length];
  private final float[] passed = new float[depths.length];

  private final float[] start = new float[ProjectedMesh.VALUES];
  private final float[] end = new float[ProjectedMesh.VALUES];
  private final float[] here = new float[ProjectedMesh.VALUES];
  private final float[] sum = new float[3];

  RasterTile(int left, int top, Color background) {
    this.left = left;
    this.top = top;
    this.background = background.getRGBColorComponents(null);
    Arrays.fill(depths, Float.POSITIVE_INFINITY);
    Arrays.fill(passed, 1);
  }

  /** Edges are followed downward, so that two triangles never share or miss a sample. */
  void draw(ProjectedMesh mesh, int first) {
    float[] values = mesh.values();
    int[] corners = {first, first + ProjectedMesh.VALUES, first + 2 * ProjectedMesh.VALUES};
    for (int pass = 0; pass < 3; pass++) {
      int i = pass % 2;
      if (values[corners[i] + 1] > values[corners[i + 1] + 1]) {
        int lower = corners[i];
        corners[i] = corners[i + 1];
        corners[i + 1] = lower;
      }
    }
    int middle = sample(values[corners[1] + 1], top);
    int last = sample(values[corners[2] + 1], top);
    for (int row = sample(values[corners[0] + 1], top); row < last; row++) {
      int upper = row < middle ? 0 : 1;
      cross(values, corners[0], corners[2], row, start);
      cross(values, corners[upper], corners[upper + 1], row, end);
      span(mesh.part(), row);
    }
  }

  /** The first sample at or after a coordinate, within the tile. */
  private static int sample(float coordinate, int origin) {
    return (int)
        Math.max(0, Math.min(SAMPLES, Math.ceil(((double) coordinate - origin) * FINE - 0.5)));
  }

  private void cross(float[] values, int from, int to, int row, float[] into) {
    float share =
        (top + (row + 0.5f) / FINE - values[from + 1]) / (values[to + 1] - values[from + 1]);
    for (int i = 0; i < into.length; i++) {
      into[i] = values[from + i] + share * (values[to + i] - values[from + i]);
    }
  }

  private void span(ScenePart part, int row) {
    int last = sample(Math.max(start[0], end[0]), left);
    for (int column = sample(Math.min(start[0], end[0]), left); column < last; column++) {
      float share = (left + (column + 0.5f) / FINE - start[0]) / (end[0] - start[0]);
      for (int i = ProjectedMesh.DEPTH; i < here.length; i++) {
        here[i] = start[i] + share * (end[i] - start[i]);
      }
      if (here[ProjectedMesh.DEPTH] < depths[row * SAMPLES + column]) {
        shade(part, row * SAMPLES + column);
      }
    }
  }

  private void shade(ScenePart part, int sample) {
    int at = ProjectedMesh.NORMAL;
    Vector3 normal = new Vector3(here[at], here[at + 1], here[at + 2]).unit();
    double facing = Math.abs(normal.z());
    double light = part.isLines() ? 1 : 0.3 + 0.35 * facing + 0.47 * Math.max(0, normal.dot(LIGHT));
    double glint = Math.max(0, normal.dot(GLINT));
    for (int squarings = 0; squarings < 6; squarings++) {
      glint *= glint;
    }
    // Like a bubble, a translucent surface is densest where it is seen edge-on.
    float opacity = (float) ((1 - part.transparency()) * (1 + 1.5 * (1 - facing) * (1 - facing)));
    opacity = Math.min(1, opacity);
    for (int c = 0; c < 3; c++) {
      float color = (float) Math.min(1, light * here[ProjectedMesh.COLOR + c] + 0.2 * glint);
      if (part.transparency() > 0) {
        tints[3 * sample + c] += opacity * color;
      } else {
        opaque[3 * sample + c] = color;
      }
    }
    if (part.transparency() > 0) {
      opacities[sample] += opacity;
      passed[sample] *= 1 - opacity;
    } else {
      depths[sample] = here[ProjectedMesh.DEPTH];
    }
  }

  /** The finished color of a pixel of the picture. */
  int pixel(int x, int y, VolumeRays raysOrNull) {
    Arrays.fill(sum, 0);
    int image = 0;
    float imageDepth = Float.NaN;
    for (int i = 0; i < FINE * FINE; i++) {
      int sample = ((y - top) * FINE + i / FINE) * SAMPLES + (x - left) * FINE + i % FINE;
      if (raysOrNull != null
          && !(Math.abs(depths[sample] - imageDepth) < 1)
          && depths[sample] != imageDepth) {
        imageDepth = depths[sample];
        image = raysOrNull.brightest(x, y, imageDepth);
      }
      addSample(sample, image);
    }
    int rgb = 0;
    for (float component : sum) {
      rgb = rgb << 8 | Math.min(255, Math.round(255 * component / (FINE * FINE)));
    }
    return rgb;
  }

  /** On white, the gray in the image is drawn dark, as in an inverted print. */
  private void addSample(int sample, int image) {
    boolean covered = depths[sample] < Float.POSITIVE_INFINITY;
    float gain = (covered ? VEIL : 1) / 255;
    int most = Math.max(image >> 16, Math.max(image >> 8 & 255, image & 255));
    int gray = Math.min(image >> 16, Math.min(image >> 8 & 255, image & 255));
    for (int c = 0; c < 3; c++) {
      float color = covered ? opaque[3 * sample + c] : background[c];
      color =
          color * (1 - gain * most) + gain * ((image >> 16 - 8 * c & 255) - background[c] * gray);
      if (opacities[sample] > 0) {
        color += (1 - passed[sample]) * (tints[3 * sample + c] / opacities[sample] - color);
      }
      sum[c] += color;
    }
  }
}
