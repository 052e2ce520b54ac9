package medusa.sphere;

import java.util.Arrays;
import medusa.space.Vector3;

/**
 * The cap around which three sites run counterclockwise. It may be larger than a hemisphere.
 *
 * @param reaches for the edge from each site to the next, the center's place on its {@link
 *     Bisector}, as the tangent of half the angle. That keeps its digits near 0 and near pi.
 */
record Circumcap(Vector3 center, double radius, double[] reaches) {
  /** The reach of half a turn. Its square is still finite. */
  static final double FARTHEST = 1e150;

  static Circumcap of(Directions sites, int a, int b, int c) {
    Vector3[] places = {sites.place(a), sites.place(b), sites.place(c)};
    Vector3[] edges = new Vector3[3];
    Arrays.setAll(edges, i -> places[(i + 1) % 3].minus(places[i]));
    Vector3 normal = edges[0].cross(edges[1]);
    double volume = normal.dot(places[0]);
    double[] dots = new double[3];
    Arrays.setAll(dots, i -> -edges[(i + 1) % 3].dot(edges[(i + 2) % 3]));
    double longest = Math.max(edges[0].length(), Math.max(edges[1].length(), edges[2].length()));
    // A thin triangle loses digits, and so does one with nearly opposite corners.
    if (!(normal.length() * (1 - longest * longest / 4) > Bisector.SHORT * longest)) {
      ExactVector[] corners = {sites.exact(a), sites.exact(b), sites.exact(c)};
      ExactVector[] exact = new ExactVector[3];
      Arrays.setAll(exact, i -> corners[(i + 1) % 3].minus(corners[i]));
      ExactVector cross = exact[0].cross(exact[1]);
      normal = cross.rounded();
      volume = cross.dot(corners[0]);
      Arrays.setAll(edges, i -> exact[i].rounded());
      Arrays.setAll(dots, i -> -exact[(i + 1) % 3].dot(exact[(i + 2) % 3]));
    }
    double twiceArea = normal.length();
    double sine = edges[0].length() * edges[1].length() * edges[2].length() / (2 * twiceArea);
    double cosine = volume / twiceArea;
    double[] reaches = new double[3];
    Arrays.setAll(reaches, i -> halfTangent(edges[i].length() * dots[i] / (2 * twiceArea), cosine));
    return new Circumcap(normal.unit(), Math.atan2(sine, cosine), reaches);
  }

  private static double halfTangent(double y, double x) {
    double length = Math.sqrt(x * x + y * y);
    double tangent = length == 0 ? 0 : x >= 0 ? y / (length + x) : (length - x) / y;
    return Math.max(-FARTHEST, Math.min(FARTHEST, tangent));
  }

  /** The signed area between a site, the middle of a bisector at a distance, and a reach on it. */
  static double wedge(double distance, double reach) {
    return 2 * Math.atan(Math.tan(distance / 2) * reach);
  }

  /** The whole turns to add to the places of a Voronoi edge's two ends, to get its length. */
  static int turns(double reach, double otherReach) {
    // The length lies between 0 and pi, so rounding cannot change the answer.
    double sum = 2 * (Math.atan(reach) + Math.atan(otherReach));
    return -(int) Math.floor(sum / (2 * Math.PI) + 0.25);
  }
}
