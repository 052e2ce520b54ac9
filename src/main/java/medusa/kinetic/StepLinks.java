package medusa.kinetic;

import java.util.Arrays;
import medusa.space.Vector3;
import medusa.work.Internal;

/** The ways of some cells from one frame to the next. */
@Internal
public final class StepLinks {
  /** For each link, the three coordinates of its start and then those of its end. */
  private double[] places;

  private int size;

  /** Without any yet, and with room for so many. */
  public StepLinks(int capacity) {
    places = new double[6 * capacity];
  }

  public void add(Vector3 start, Vector3 end) {
    if (6 * size == places.length) {
      places = Arrays.copyOf(places, 12 * size + 6);
    }
    int at = 6 * size++;
    places[at] = start.x();
    places[at + 1] = start.y();
    places[at + 2] = start.z();
    places[at + 3] = end.x();
    places[at + 4] = end.y();
    places[at + 5] = end.z();
  }

  public int size() {
    return size;
  }

  public Vector3 start(int link) {
    return Vector3.of(places, 2 * link);
  }

  public Vector3 end(int link) {
    return Vector3.of(places, 2 * link + 1);
  }

  /** Those whose misfit is at most the limit. */
  public StepLinks within(double[] misfits, double limit) {
    StepLinks kept = new StepLinks(size);
    for (int link = 0; link < size; link++) {
      if (misfits[link] <= limit) {
        System.arraycopy(places, 6 * link, kept.places, 6 * kept.size++, 6);
      }
    }
    return kept;
  }

  Vector3 meanStart() {
    return mean(0);
  }

  Vector3 meanEnd() {
    return mean(3);
  }

  private Vector3 mean(int offset) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int at = offset; at < 6 * size; at += 6) {
      x += places[at];
      y += places[at + 1];
      z += places[at + 2];
    }
    return new Vector3(x, y, z).times(1.0 / size);
  }

  /**
   * Sums over the links, whose starts and ends are each taken from a middle.
   *
   * @param products of each coordinate of the start with each of the end
   * @param twist of the cross products
   * @param size of the squared lengths of both
   */
  record Moments(double[][] products, Vector3 twist, double size) {}

  Moments moments(Vector3 from, Vector3 to) {
    double[][] products = new double[3][3];
    double[] twist = new double[3];
    double squares = 0;
    for (int at = 0; at < 6 * size; at += 6) {
      double a = places[at] - from.x();
      double b = places[at + 1] - from.y();
      double c = places[at + 2] - from.z();
      double x = places[at + 3] - to.x();
      double y = places[at + 4] - to.y();
      double z = places[at + 5] - to.z();
      twist[0] += b * z - c * y;
      twist[1] += c * x - a * z;
      twist[2] += a * y - b * x;
      squares += a * a + b * b + c * c + (x * x + y * y + z * z);
      addTimes(products[0], a, x, y, z);
      addTimes(products[1], b, x, y, z);
      addTimes(products[2], c, x, y, z);
    }
    return new Moments(products, Vector3.of(twist, 0), squares);
  }

  private static void addTimes(double[] sum, double factor, double x, double y, double z) {
    sum[0] += factor * x;
    sum[1] += factor * y;
    sum[2] += factor * z;
  }

  /** How far each ends from its start, if that is taken from one point and put into a pose. */
  double[] misfits(Vector3 from, SpecimenPose pose) {
    Vector3 to = pose.origin();
    Vector3 u = pose.x();
    Vector3 v = pose.y();
    Vector3 w = pose.z();
    double[] misfits = new double[size];
    for (int link = 0, at = 0; link < size; link++, at += 6) {
      double a = places[at] - from.x();
      double b = places[at + 1] - from.y();
      double c = places[at + 2] - from.z();
      double x = places[at + 3] - to.x() - (u.x() * a + v.x() * b + w.x() * c);
      double y = places[at + 4] - to.y() - (u.y() * a + v.y() * b + w.y() * c);
      double z = places[at + 5] - to.z() - (u.z() * a + v.z() * b + w.z() * c);
      misfits[link] = Math.sqrt(x * x + y * y + z * z);
    }
    return misfits;
  }
}
