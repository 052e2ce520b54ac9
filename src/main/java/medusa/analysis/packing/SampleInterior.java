package medusa.analysis.packing;

import java.util.BitSet;
import medusa.delaunay.PointCloud;
import medusa.delaunay.SiteTriangulation;
import medusa.exact.Sites;
import medusa.exact.SmallestSphere;
import medusa.space.NeighborSearch;
import medusa.work.Progress;
import medusa.work.Ranges;

/**
 * Finds the spheres that lie deep inside the sample's envelope, which is the alpha shape at the
 * probe's radius. Only their place decides, since choosing them by their surroundings would bias
 * the shares.
 */
final class SampleInterior {
  /**
   * In diameters. The far corner of an octahedron is 1.41 away, and may lie in a notch of the
   * envelope.
   */
  private static final double MARGIN = 1.9;

  /** In diameters. The envelope is looked at in points this far apart. */
  private static final double STEP = 0.6;

  private final Sites sites;
  private final SmallestSphere sphere;
  private final double probe;
  private final double diameter;
  private final NeighborSearch around;
  private final BitSet enclosed = new BitSet();
  private final BitSet shallow = new BitSet();
  private final int[] corners = new int[4];

  private SampleInterior(
      SiteTriangulation whole, NeighborSearch around, double diameter, double probe) {
    sites = whole.sites();
    sphere = new SmallestSphere(sites);
    this.around = around;
    this.diameter = diameter;
    this.probe = probe;
  }

  /** Of duplicates, only the first can be among them. The probe is a radius. */
  static BitSet of(
      PointCloud cloud,
      SiteTriangulation whole,
      double diameter,
      double probe,
      int threads,
      Progress progress) {
    NeighborSearch around = new NeighborSearch(cloud.centers(), cloud.lattice(), MARGIN * diameter);
    BitSet enclosed = new BitSet();
    BitSet shallow = new BitSet();
    Ranges.forEach(
        whole.simplexLimit(),
        Ranges.LONG,
        threads,
        progress,
        (from, to) -> {
          SampleInterior part = new SampleInterior(whole, around, diameter, probe);
          whole.forEachFace(cloud.dimension(), from, to, part::visit);
          synchronized (enclosed) {
            enclosed.or(part.enclosed);
            shallow.or(part.shallow);
          }
        });
    enclosed.andNot(shallow);
    return enclosed;
  }

  /**
   * A facet is on the envelope if just one of the two simplices at it is too narrow for the probe.
   */
  private void visit(int[] facet, int size, int[] link, int linkSize) {
    System.arraycopy(facet, 0, corners, 0, size);
    int narrow = 0;
    for (int i = 0; i < linkSize; i++) {
      corners[size] = link[i];
      narrow += sphere.through(corners, size + 1).isWithin(probe) ? 1 : 0;
    }
    for (int i = 0; i < size && narrow > 0; i++) {
      enclosed.set(sites.rank(facet[i]));
    }
    if (narrow == 1) {
      trimAround(facet[0], facet[1], facet[size - 1]);
    }
  }

  /** Leaves out the spheres near a triangle, or in the plane near an edge. */
  private void trimAround(int a, int b, int c) {
    double longest = Math.max(distance(a, b), Math.max(distance(b, c), distance(c, a)));
    int steps = (int) Math.ceil(longest / (STEP * diameter));
    double[] place = new double[3];
    for (int i = 0; i <= steps; i++) {
      for (int j = 0; i + j <= steps; j++) {
        for (int axis = 0; axis < 3; axis++) {
          double start = sites.coordinate(a, axis);
          double way =
              i * (sites.coordinate(b, axis) - start) + j * (sites.coordinate(c, axis) - start);
          place[axis] = start + way / steps;
        }
        around.forEachNear(place, (near, square) -> shallow.set(near));
      }
    }
  }

  private double distance(int a, int b) {
    double[] way = new double[3];
    sites.vector(a, b, way, 0);
    return Math.hypot(Math.hypot(way[0], way[1]), way[2]);
  }
}
