package medusa.sphere;

import java.util.BitSet;
import java.util.SplittableRandom;
import medusa.exact.Dyadic;
import medusa.space.Vector3;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * Points on the unit sphere, or axes, which are the points of the projective plane.
 *
 * <p>Rounded unit vectors miss the sphere, so that one of a close group could fall inside the hull
 * of the others. Each point is therefore kept in a stereographic chart, where any two numbers name
 * a point exactly on the sphere. Digits below the rounding are drawn from the point's index, which
 * breaks ties, and breaks them alike at both ends of an axis.
 *
 * <p>A <i>site</i> is a point of the sphere. Axis i has the sites 2i and 2i + 1.
 */
@Internal
public final class Directions {
  private static final double GRID = 0x1p52;

  private final int ends;
  private final double[] charts;
  private final BitSet southern = new BitSet();
  // Of each site, within 1e-15 of the exact ones.
  private final double[] coordinates;

  private Directions(double[] vectors, int ends) {
    int size = vectors.length / 3;
    if (size == 0) {
      throw new BadInputException("There are no points.");
    }
    this.ends = ends;
    charts = new double[2 * size];
    coordinates = new double[3 * ends * size];
    for (int point = 0; point < size; point++) {
      place(point, vectors[3 * point], vectors[3 * point + 1], vectors[3 * point + 2]);
    }
  }

  /** The directions of vectors of any length but 0, which have three coordinates each. */
  public static Directions onSphere(double[] vectors) {
    return new Directions(vectors, 1);
  }

  /** The same, where a vector and its opposite are one point. */
  public static Directions ofAxes(double[] vectors) {
    return new Directions(vectors, 2);
  }

  /** Other points in the same space. */
  Directions with(double[] vectors) {
    return new Directions(vectors, ends);
  }

  private void place(int point, double x, double y, double z) {
    double largest = Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z)));
    if (!(largest > 0 && Double.isFinite(largest))) {
      throw new BadInputException(
          "Point " + (point + 1) + " has no direction, since its length is 0 or no number.");
    }
    boolean south = (z != 0 ? z : y != 0 ? y : x) < 0;
    double sign = south ? -1 : 1;
    // All multiples of a vector have the same quotients.
    double a = sign * x / largest;
    double b = sign * y / largest;
    double c = sign * z / largest;
    double scale = GRID / (Math.sqrt(a * a + b * b + c * c) + c);
    // Adding zero drops the sign of a zero.
    double u = Math.rint(a * scale) / GRID + 0.0;
    double v = Math.rint(b * scale) / GRID + 0.0;
    charts[2 * point] = u;
    charts[2 * point + 1] = v;
    southern.set(point, south);
    double square = u * u + v * v;
    for (int site = ends * point; site < ends * (point + 1); site++, sign = -sign) {
      coordinates[3 * site] = sign * 2 * u / (1 + square) + 0.0;
      coordinates[3 * site + 1] = sign * 2 * v / (1 + square) + 0.0;
      coordinates[3 * site + 2] = sign * (1 - square) / (1 + square) + 0.0;
    }
  }

  public int size() {
    return charts.length / 2;
  }

  public boolean areAxes() {
    return ends == 2;
  }

  /** The area of the whole space. */
  public double area() {
    return 4 * Math.PI / ends;
  }

  /** A unit vector, with the sign that it was given. */
  public Vector3 get(int point) {
    return place(site(point));
  }

  /** Between two vectors, and accurate near 0 and near pi too. */
  public static double angle(Vector3 one, Vector3 other) {
    return Math.atan2(one.cross(other).length(), one.dot(other));
  }

  int siteCount() {
    return ends * size();
  }

  int site(int point) {
    return ends * point;
  }

  int point(int site) {
    return areAxes() ? site / 2 : site;
  }

  Vector3 place(int site) {
    return Vector3.of(coordinates, site);
  }

  double[] coordinates() {
    return coordinates;
  }

  /** Whether a site lies in the chart of the lower half. */
  boolean isSouthern(int site) {
    return southern.get(point(site)) == (site == site(point(site)));
  }

  /** One of a site's two coordinates in its chart, between -1 and 1, without the drawn digits. */
  double chart(int site, int axis) {
    return charts[2 * point(site) + axis];
  }

  ExactVector exact(int site) {
    int point = point(site);
    Dyadic u = exactChart(2 * point);
    Dyadic v = exactChart(2 * point + 1);
    Dyadic square = u.times(u).plus(v.times(v));
    ExactVector north =
        new ExactVector(u.plus(u), v.plus(v), Dyadic.ONE.minus(square), Dyadic.ONE.plus(square));
    return isSouthern(site) ? north.opposite() : north;
  }

  private Dyadic exactChart(int at) {
    long digits = new SplittableRandom(at).nextLong() >> 12;
    return Dyadic.of(charts[at]).plus(Dyadic.of(digits * 0x1p-106));
  }
}
