package medusa.exact;

import medusa.work.Internal;

/**
 * A few {@link Sites} near each other, about which many questions are asked. They are numbered anew
 * after the sentinels, and copied at a scale at which no two are more than 1 apart. One margin then
 * bounds the rounding of every form, and what it leaves in doubt goes to {@link SiteTests} and
 * {@link SmallestSphere}. So the answers are theirs, in a fraction of the time. One thread at a
 * time may use an instance.
 */
@Internal
public final class SiteCluster implements SimplexTests {
  /**
   * A form has at most ten factors, each a vector that is off by 4 units of roundoff, and its terms
   * add up to 16 at most. With its own 80 roundings, it is off by less than 2^11 units. At this
   * scale, no two weights differ by more than 1/2, so that with them it is off by less than 2^13.
   */
  private static final double MARGIN = 0x1p-40;

  private final Sites sites;
  private final int dimension;
  private final boolean weighted;
  private final SiteTests tests;
  private final SmallestSphere careful;
  private final int[] named = new int[5];
  private int[] members = new int[0];
  private double scale;

  // Homogeneous coordinates, whose fourth is 1 but for the sentinels, which are that much farther.
  private double[] places = new double[0];

  // By how much each member outweighs the first that is no sentinel. Empty without weights.
  private double[] weights = new double[0];

  // The current sphere. Over the denominator, (nx, ny, nz) is its diameter from the first vertex.
  private final int[] simplex = new int[4];
  private int size;
  private boolean carefulIsSet;
  private double nx;
  private double ny;
  private double nz;
  private double denominator;

  public SiteCluster(Sites sites) {
    this.sites = sites;
    dimension = sites.dimension();
    weighted = sites.isWeighted();
    tests = new SiteTests(sites);
    careful = new SmallestSphere(sites);
  }

  /** Takes the first sites of an array, which begins with the sentinels and must not change. */
  public void load(int[] given, int count) {
    members = given;
    places = places.length < 4 * count ? new double[8 * count] : places;
    for (int member = 0; member < count; member++) {
      sites.vector(members[dimension + 1], members[member], places, 4 * member);
    }
    scale = scaleOf(dimension + 1, count);
    if (weighted) {
      loadWeights(count);
    }
    double far = scaleOf(0, count);
    for (int member = 0; member < count; member++) {
      double factor = member > dimension ? scale : far;
      places[4 * member] *= factor;
      places[4 * member + 1] *= factor;
      places[4 * member + 2] *= factor;
      places[4 * member + 3] = factor / scale;
    }
  }

  /** Lowers the scale until each is less than a quarter. */
  private void loadWeights(int count) {
    weights = weights.length < count ? new double[2 * count] : weights;
    double most = RoundedSphere.TINY * RoundedSphere.TINY;
    for (int member = dimension + 1; member < count; member++) {
      weights[member] = sites.excess(members[dimension + 1], members[member]);
      most = Math.max(most, Math.abs(weights[member]));
    }
    scale = Math.min(scale, Math.scalb(1.0, -2 - Math.getExponent(Math.sqrt(most))));
    for (int member = dimension + 1; member < count; member++) {
      weights[member] *= scale * scale;
    }
  }

  /** Takes from a squared distance by how much the member at its end outweighs the base. */
  private double lift(double square, int base, int member) {
    return weighted ? square - (weights[member] - weights[base]) : square;
  }

  /** The power of two that makes some members' vectors shorter than a half. */
  private double scaleOf(int from, int to) {
    double longest = RoundedSphere.TINY;
    for (int at = 4 * from; at < 4 * to; at += 4) {
      double length = Math.abs(places[at]) + Math.abs(places[at + 1]) + Math.abs(places[at + 2]);
      longest = length > longest ? length : longest;
    }
    return Math.scalb(1.0, -2 - Math.getExponent(longest));
  }

  private int[] name(int[] vertices, int count) {
    for (int i = 0; i < count; i++) {
      named[i] = members[vertices[i]];
    }
    return named;
  }

  @Override
  public boolean isBeyond(int[] top, int index, int point) {
    double side = side(top, index, point);
    return Math.abs(side) > MARGIN
        ? side < 0
        : tests.isBeyond(name(top, dimension + 1), index, members[point]);
  }

  /** Has the sign of {@link SiteTests#side}, but for rounding. */
  private double side(int[] top, int index, int point) {
    double[] p = places;
    int a = 4 * top[index == 0 ? 1 : 0];
    int b = 4 * top[index <= 1 ? 2 : 1];
    double x = p[4 * point];
    double y = p[4 * point + 1];
    double z = p[4 * point + 2];
    double ax = p[a] - p[a + 3] * x;
    double ay = p[a + 1] - p[a + 3] * y;
    double bx = p[b] - p[b + 3] * x;
    double by = p[b + 1] - p[b + 3] * y;
    double turn = ax * by - ay * bx;
    if (dimension == 3) {
      int c = 4 * top[index <= 2 ? 3 : 2];
      double az = p[a + 2] - p[a + 3] * z;
      double bz = p[b + 2] - p[b + 3] * z;
      turn =
          (p[c] - p[c + 3] * x) * (ay * bz - az * by)
              + (p[c + 1] - p[c + 3] * y) * (az * bx - ax * bz)
              + (p[c + 2] - p[c + 3] * z) * turn;
    }
    return turn * (1 - 2 * (index & 1));
  }

  /** This changes the current sphere. At the hull, the first sentinel decides unless it ties. */
  @Override
  public boolean isInSphere(int[] top, int point) {
    // Each vertex stands above its index, so that the least tells both.
    int least =
        Math.min(
            Math.min(4 * top[0], 4 * top[1] + 1),
            Math.min(4 * top[2] + 2, 4 * top[dimension] + dimension));
    if (least >> 2 > dimension) {
      return through(top, dimension + 1).contains(point);
    }
    double side = side(top, least & 3, point);
    return Math.abs(side) > MARGIN
        ? side > 0
        : tests.isInSphere(name(top, dimension + 1), members[point]);
  }

  /** Whether a member lies outside the smallest sphere of an edge. False if that is in doubt. */
  public boolean isClearlyOutside(int one, int other, int member) {
    return outsideEdge(member, one, other) > MARGIN;
  }

  /** Positive if a member lies outside the smallest sphere of two others. */
  private double outsideEdge(int member, int one, int other) {
    if (!weighted) {
      return dot(member, one, other);
    }
    double square = dot(one, other, other);
    return lift(dot(one, member, member), one, member) * square
        - lift(square, one, other) * dot(one, member, other);
  }

  /** Of the vectors from one member to two others. */
  private double dot(int from, int one, int other) {
    double[] p = places;
    return (p[4 * one] - p[4 * from]) * (p[4 * other] - p[4 * from])
        + (p[4 * one + 1] - p[4 * from + 1]) * (p[4 * other + 1] - p[4 * from + 1])
        + (p[4 * one + 2] - p[4 * from + 2]) * (p[4 * other + 2] - p[4 * from + 2]);
  }

  /** Makes the smallest sphere of two to four members the current one. */
  public SiteCluster through(int[] vertices, int count) {
    size = count;
    carefulIsSet = false;
    simplex[0] = vertices[0];
    simplex[1] = vertices[1];
    simplex[2] = vertices[2];
    simplex[3] = vertices[3];
    double[] p = places;
    int a = 4 * vertices[0];
    int b = 4 * vertices[1];
    double ux = p[b] - p[a];
    double uy = p[b + 1] - p[a + 1];
    double uz = p[b + 2] - p[a + 2];
    if (count == 2 && !weighted) {
      set(ux, uy, uz, 1);
      return this;
    }
    double uu = ux * ux + uy * uy + uz * uz;
    double uLift = lift(uu, vertices[0], vertices[1]);
    if (count == 2) {
      set(uLift * ux, uLift * uy, uLift * uz, uu);
      return this;
    }
    int c = 4 * vertices[2];
    double vx = p[c] - p[a];
    double vy = p[c + 1] - p[a + 1];
    double vz = p[c + 2] - p[a + 2];
    double vv = vx * vx + vy * vy + vz * vz;
    double vLift = lift(vv, vertices[0], vertices[2]);
    if (count == 3) {
      double uv = ux * vx + uy * vy + uz * vz;
      double s = uLift * vv - vLift * uv;
      double t = vLift * uu - uLift * uv;
      set(s * ux + t * vx, s * uy + t * vy, s * uz + t * vz, uu * vv - uv * uv);
      return this;
    }
    int d = 4 * vertices[3];
    double wx = p[d] - p[a];
    double wy = p[d + 1] - p[a + 1];
    double wz = p[d + 2] - p[a + 2];
    double wLift = lift(wx * wx + wy * wy + wz * wz, vertices[0], vertices[3]);
    // The diameter is wLift (u × v) + (uLift v - vLift u) × w.
    double cx = uy * vz - uz * vy;
    double cy = uz * vx - ux * vz;
    double cz = ux * vy - uy * vx;
    double mx = uLift * vx - vLift * ux;
    double my = uLift * vy - vLift * uy;
    double mz = uLift * vz - vLift * uz;
    double volume = cx * wx + cy * wy + cz * wz;
    double sign = Math.copySign(1, volume);
    set(
        sign * (wLift * cx + my * wz - mz * wy),
        sign * (wLift * cy + mz * wx - mx * wz),
        sign * (wLift * cz + mx * wy - my * wx),
        sign * volume);
    return this;
  }

  private void set(double x, double y, double z, double divisor) {
    nx = x;
    ny = y;
    nz = z;
    denominator = divisor;
  }

  private SmallestSphere careful() {
    if (!carefulIsSet) {
      careful.through(name(simplex, size), size);
      carefulIsSet = true;
    }
    return careful;
  }

  /** As {@link SmallestSphere#isFlat}. */
  public boolean isFlat() {
    return (size == 2 ? nx * nx + ny * ny + nz * nz : denominator) <= MARGIN && careful().isFlat();
  }

  /** As {@link SmallestSphere#contains}. */
  public boolean contains(int member) {
    int a = 4 * simplex[0];
    double x = places[4 * member] - places[a];
    double y = places[4 * member + 1] - places[a + 1];
    double z = places[4 * member + 2] - places[a + 2];
    double outside =
        lift(x * x + y * y + z * z, simplex[0], member) * denominator - (x * nx + y * ny + z * nz);
    return Math.abs(outside) > MARGIN && denominator > MARGIN
        ? outside < 0
        : careful().contains(members[member]);
  }

  /** As {@link SmallestSphere#isWithin}. */
  public boolean isWithin(double limit) {
    if (limit == Double.POSITIVE_INFINITY) {
      return true;
    }
    double diameter = 2 * limit * scale;
    double weight = weighted ? 4 * scale * scale * sites.weight(members[simplex[0]]) : 0;
    double room =
        (diameter * Math.abs(diameter) + weight) * denominator * denominator
            - (nx * nx + ny * ny + nz * nz);
    return Math.abs(room) > MARGIN * (1 + diameter * diameter + weight)
        ? room > 0
        : careful().isWithin(limit);
  }

  /** As {@link SmallestSphere#radius}. */
  public double radius() {
    return careful().radius();
  }

  /**
   * As {@link SmallestSphere#innerVertices}. They are those at which the center's barycentric
   * coordinate is positive.
   */
  public int innerVertices() {
    int inner = 0;
    for (int i = 0; i < size; i++) {
      double share = size == 4 ? shareOfCorner(i) : shareInFace(i);
      if (Math.abs(share) <= MARGIN) {
        carefulIsSet = false;
        return careful.innerVertices(name(simplex, size), size);
      }
      inner |= share > 0 ? 1 << i : 0;
    }
    return inner;
  }

  /** Positive if a vertex of an edge or a triangle lies outside the sphere of the others. */
  private double shareInFace(int index) {
    int own = simplex[index];
    int next = simplex[(index + 1) % size];
    return size == 2
        ? lift(dot(own, next, next), next, own)
        : outsideEdge(own, next, simplex[(index + 2) % size]);
  }

  /** Positive if the center of a tetrahedron is on a corner's side of the opposite facet. */
  private double shareOfCorner(int index) {
    double[] p = places;
    int a = 4 * simplex[index + 1 & 3];
    int b = 4 * simplex[index + 2 & 3];
    int c = 4 * simplex[index + 3 & 3];
    int corner = 4 * simplex[index];
    int first = 4 * simplex[0];
    double toCorner = 0;
    double toCenter = 0;
    for (int axis = 0; axis < 3; axis++) {
      int j = axis == 2 ? 0 : axis + 1;
      int k = axis == 0 ? 2 : axis - 1;
      double normal =
          (p[b + j] - p[a + j]) * (p[c + k] - p[a + k])
              - (p[b + k] - p[a + k]) * (p[c + j] - p[a + j]);
      double diameter = axis == 0 ? nx : axis == 1 ? ny : nz;
      toCorner += normal * (p[corner + axis] - p[a + axis]);
      toCenter += normal * (diameter + 2 * denominator * (p[first + axis] - p[a + axis]));
    }
    return denominator <= MARGIN ? 0 : Math.copySign(1, toCorner) * toCenter;
  }
}
