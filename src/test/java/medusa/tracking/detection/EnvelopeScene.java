package medusa.tracking.detection;

import java.util.Random;
import java.util.function.IntPredicate;
import medusa.space.Vector3;

/**
 * Nuclei that are stained at their envelope, with the flaws of real ones. Each flaw is off at
 * first.
 */
final class EnvelopeScene {
  int dimension = 2;
  double diameter = 16;

  /** Of a voxel. */
  double depth = 1;

  /** Of the centers, in diameters. At 1 the nuclei touch. */
  double spacing = 1.3;

  /** The shares by which radii, axes and the brightness along a rim vary. */
  double unequal;

  double stretched;
  double uneven;

  /** The share of each rim that is missing. */
  double broken;

  /** As shares of the rim's brightness. */
  double inside;

  double noise = 0.08;

  /** The share of the nuclei that are filled. */
  double filled;

  /** The share of the places that stay empty. */
  double vacant;

  private Scene scene;
  private long seed;

  /** Packs the nuclei and draws them all. */
  Scene draw(long from) {
    seed = from;
    int side = (int) (diameter * spacing * (dimension == 2 ? 6.5 : 3.3));
    int[] size = {side, side, dimension == 2 ? 1 : (int) (side / depth)};
    scene =
        new Scene(size, new double[] {1, 1, depth}, seed)
            .pack(dimension == 2 ? 38 : 27, spacing * diameter / 2, unequal);
    Random random = new Random(seed + 1);
    scene.balls.removeIf(ball -> random.nextDouble() < vacant);
    scene.balls.replaceAll(ball -> new Scene.Ball(ball.center(), ball.radius() / spacing));
    Scene drawn = channel(nucleus -> true, filled);
    drawn.balls.addAll(scene.balls);
    return drawn;
  }

  /** Another channel of the latest nuclei, which shows some of them. */
  Scene channel(IntPredicate shown, double filledShare) {
    Scene channel = new Scene(scene.size, scene.voxel(), ++seed);
    Random random = new Random(31 * seed);
    for (int i = 0; i < scene.balls.size(); i++) {
      if (shown.test(i)) {
        paint(channel, scene.balls.get(i), random.nextDouble() < filledShare, random);
      }
    }
    return channel.noise(noise).map(value -> 20 + 100 * value);
  }

  private void paint(Scene channel, Scene.Ball ball, boolean full, Random random) {
    Vector3 axis = direction(random);
    Vector3 bright = direction(random);
    Vector3 hole = direction(random);
    double stretch = 1 + stretched * random.nextDouble();
    double gain = 0.7 + 0.6 * random.nextDouble();
    double edgeOfHole = dimension == 2 ? Math.cos(Math.PI * broken) : 1 - 2 * broken;
    double blur = Math.max(0.9, diameter / 20);
    channel.paint(
        ball.center(),
        1.5 * ball.radius() + 4 * depth,
        (value, place) -> {
          Vector3 arm = Vector3.of(place, 0).minus(Vector3.of(ball.center(), 0));
          Vector3 way = arm.length() == 0 ? axis : arm.unit();
          double along = way.dot(axis);
          double radius =
              ball.radius()
                  * Math.pow(stretch, -1.0 / dimension)
                  / Math.sqrt(1 - along * along * (1 - 1 / (stretch * stretch)));
          // The blur is wider along z, which also dims the caps.
          double width = Math.hypot(blur, 0.5 * depth * way.z());
          double out = (arm.length() - radius) / width;
          double body = 1 / (1 + Math.exp(1.7 * out));
          double rim =
              way.dot(hole) > edgeOfHole + 1e-9
                  ? 0
                  : (1 + uneven * way.dot(bright)) * blur / width * Math.exp(-out * out / 2);
          return value + gain * (full ? body : inside * body + (1 - inside / 2) * rim);
        });
  }

  private Vector3 direction(Random random) {
    return new Vector3(
            random.nextGaussian(),
            random.nextGaussian(),
            dimension == 2 ? 0 : random.nextGaussian())
        .unit();
  }
}
