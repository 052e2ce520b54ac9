package medusa.voronoi;

import medusa.space.Vector3;

/** The least and the largest dihedral angle of some tetrahedra, or angle of some triangles. */
final class DihedralRange {
  private final double[] normals = new double[12];
  private double leastCosine = Double.POSITIVE_INFINITY;
  private double largestCosine = Double.NEGATIVE_INFINITY;

  /** Adds a simplex by the vectors from one corner to the others. The plane ignores the third. */
  void add(int dimension, Vector3 a, Vector3 b, Vector3 c) {
    // The inward normals of the facets. In the plane, all are turned by a quarter.
    Vector3 first = dimension == 2 ? b : b.cross(c);
    Vector3 second = dimension == 2 ? a.times(-1) : c.cross(a);
    Vector3 third = dimension == 2 ? Vector3.ZERO : a.cross(b);
    keep(0, first.plus(second).plus(third).times(-1));
    keep(1, first);
    keep(2, second);
    keep(3, third);
    for (int i = 0; i < 3 * dimension; i += 3) {
      for (int j = i + 3; j <= 3 * dimension; j += 3) {
        double cosine =
            -normals[i] * normals[j]
                - normals[i + 1] * normals[j + 1]
                - normals[i + 2] * normals[j + 2];
        leastCosine = cosine < leastCosine ? cosine : leastCosine;
        largestCosine = cosine > largestCosine ? cosine : largestCosine;
      }
    }
  }

  private void keep(int facet, Vector3 normal) {
    double scale = 1 / normal.length();
    normals[3 * facet] = scale * normal.x();
    normals[3 * facet + 1] = scale * normal.y();
    normals[3 * facet + 2] = scale * normal.z();
  }

  synchronized void add(DihedralRange other) {
    leastCosine = Math.min(leastCosine, other.leastCosine);
    largestCosine = Math.max(largestCosine, other.largestCosine);
  }

  /** In degrees, and NaN without any simplex. */
  double least() {
    return degrees(largestCosine);
  }

  double largest() {
    return degrees(leastCosine);
  }

  private static double degrees(double cosine) {
    return Double.isInfinite(cosine)
        ? Double.NaN
        : Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine))));
  }
}
