package medusa.tracking.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import medusa.work.Progress;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;

/** One frame that is drawn from known balls. It shares no code with the detector. */
final class Scene implements FrameSource {
  final int[] size;
  final float[] values;
  final List<Ball> balls = new ArrayList<>();
  private final double[] voxel;
  private final Random random;

  record Ball(double[] center, double radius) {}

  /** A gray value from the old one and the voxel's place. */
  interface Painter {
    double paint(double value, double[] place);
  }

  Scene(int width, int height, int depth, long seed) {
    this(new int[] {width, height, depth}, new double[] {1, 1, 1}, seed);
  }

  Scene(int[] size, double[] voxel, long seed) {
    this.size = size;
    this.voxel = voxel;
    values = new float[size[0] * size[1] * size[2]];
    random = new Random(seed);
  }

  /** Pushes random balls apart within the image. Their radii differ by up to the given share. */
  Scene pack(int count, double radius, double spread) {
    for (int i = 0; i < count; i++) {
      double[] center = new double[3];
      Arrays.setAll(center, axis -> random.nextDouble() * (size[axis] - 1) * voxel[axis]);
      balls.add(new Ball(center, radius * (1 + spread * (2 * random.nextDouble() - 1))));
    }
    for (int round = 0; round < 200; round++) {
      for (int i = 0; i < count; i++) {
        for (int j = 0; j < i; j++) {
          push(balls.get(i), balls.get(j));
        }
      }
      balls.forEach(this::keepInside);
    }
    return this;
  }

  private static void push(Ball one, Ball other) {
    double share = ((one.radius + other.radius) / distance(one.center, other.center) - 1) / 2;
    for (int axis = 0; axis < 3 && share > 0; axis++) {
      double step = share * (one.center[axis] - other.center[axis]);
      one.center[axis] += step;
      other.center[axis] -= step;
    }
  }

  private void keepInside(Ball ball) {
    for (int axis = 0; axis < (size[2] == 1 ? 2 : 3); axis++) {
      double last = (size[axis] - 1) * voxel[axis] - ball.radius;
      ball.center[axis] = Math.max(ball.radius, Math.min(last, ball.center[axis]));
    }
  }

  static double distance(double[] a, double[] b) {
    double x = a[0] - b[0];
    double y = a[1] - b[1];
    double z = a[2] - b[2];
    return Math.sqrt(x * x + y * y + z * z);
  }

  Scene add(double x, double y, double z, double radius) {
    balls.add(new Ball(new double[] {x, y, z}, radius));
    return this;
  }

  /** Draws the balls at a share of their size, with a brightness between 1 and the given one. */
  Scene draw(double share, double brightest) {
    for (Ball ball : balls) {
      double brightness = Math.pow(brightest, random.nextDouble());
      double radius = share * ball.radius;
      paint(
          ball.center,
          radius + 1,
          (value, place) ->
              Math.max(
                  value, brightness * Math.min(1, radius + 0.5 - distance(place, ball.center))));
    }
    return this;
  }

  Scene paint(Painter painter) {
    return paint(new double[3], Double.POSITIVE_INFINITY, painter);
  }

  /** Within a box around the center. */
  Scene paint(double[] center, double reach, Painter painter) {
    int[] from = new int[3];
    int[] to = new int[3];
    Arrays.setAll(from, a -> (int) Math.max(0, (center[a] - reach) / voxel[a]));
    Arrays.setAll(to, a -> (int) Math.min(size[a] - 1, (center[a] + reach) / voxel[a]));
    for (int z = from[2]; z <= to[2]; z++) {
      for (int y = from[1]; y <= to[1]; y++) {
        for (int x = from[0]; x <= to[0]; x++) {
          int at = (z * size[1] + y) * size[0] + x;
          double[] place = {x * voxel[0], y * voxel[1], z * voxel[2]};
          values[at] = (float) painter.paint(values[at], place);
        }
      }
    }
    return this;
  }

  Scene map(DoubleUnaryOperator function) {
    return paint((value, place) -> function.applyAsDouble(value));
  }

  /** Twice 1, 2, 1 along each axis, which is a standard deviation of one voxel. */
  Scene blur() {
    for (int pass = 0; pass < 6; pass++) {
      int axis = pass / 2;
      int stride = axis == 0 ? 1 : axis == 1 ? size[0] : size[0] * size[1];
      float[] old = values.clone();
      for (int at = 0; at < values.length; at++) {
        int index = at / stride % size[axis];
        float sides = old[index > 0 ? at - stride : at];
        values[at] = (sides + old[index + 1 < size[axis] ? at + stride : at] + 2 * old[at]) / 4;
      }
    }
    return this;
  }

  Scene noise(double deviation) {
    return map(value -> value + deviation * random.nextGaussian());
  }

  /** Noise whose variance is the value, as of photons. */
  Scene shotNoise() {
    return map(value -> value + Math.sqrt(value) * random.nextGaussian());
  }

  static SearchSettings search(DetectionMethod method, double diameter, boolean dark) {
    double[] diameters = {diameter, diameter, diameter};
    return new SearchSettings(method, diameters, dark, List.of(0), Double.NaN, Double.NaN);
  }

  Detections detect(double diameter) {
    return detect(search(DetectionMethod.AUTO, diameter, false));
  }

  Detections detect(SearchSettings search) {
    return Detector.run(this, search, TypeRule.NONE, 2, Progress.NONE);
  }

  Score score(Detections found) {
    return Score.of(found.centers(), balls.stream().map(Ball::center).toList(), 3);
  }

  @Override
  public int frames() {
    return 1;
  }

  @Override
  public int channels() {
    return 1;
  }

  @Override
  public RandomAccessibleInterval<? extends RealType<?>> frame(int channel, int frame) {
    return ArrayImgs.floats(values, size[0], size[1], size[2]);
  }

  @Override
  public double[] voxel() {
    return voxel;
  }
}
