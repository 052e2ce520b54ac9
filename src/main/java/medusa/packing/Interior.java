package medusa.packing;

import java.util.BitSet;
import medusa.delaunay.PointCloud;
import medusa.delaunay.SiteMesh;
import medusa.delaunay.Triangulation;
import medusa.exact.Sites;
import medusa.exact.SmallestSphere;
import medusa.work.Progress;

/**
 * Finds the spheres that lie deep inside the sample's envelope, which is the alpha shape of a
 * probe's radius. Their place alone decides, since a choice by their surroundings would be a bias.
 */
final class Interior {
  /**
   * In diameters. The far corner of an octahedron is 1.41 away, and may lie in a notch of the
   * envelope.
   */
  private static final double MARGIN = 1.9;

  /** In diameters. The envelope is looked at in points this far apart. */
  private static final double STEP = 0.6;

  private final Sites sites;
  private final Triangulation mesh;
  private final double diameter;
  private final Neighborhood around;
  private final BitSet judged = new BitSet();
  private final int[] corners = new int[4];

  private Interior(PointCloud cloud, double diameter, Progress progress) {
    SiteMesh whole = SiteMesh.of(cloud, progress);
    sites = whole.sites();
    mesh = whole.mesh();
    this.diameter = diameter;
    around = new Neighborhood(cloud, MARGIN * diameter);
  }

  /** Of duplicates, only the first can be among them. The probe is a radius. */
  static BitSet of(PointCloud cloud, double diameter, double probe, Progress progress) {
    Interior interior = new Interior(cloud, diameter, progress);
    interior.trim(interior.fill(probe), progress);
    return interior.judged;
  }

  /** Takes the vertices of the cells that are too narrow for the probe, and returns those cells. */
  private BitSet fill(double probe) {
    BitSet narrow = new BitSet();
    SmallestSphere sphere = new SmallestSphere(sites);
    int size = mesh.dimension() + 1;
    for (int cell = 0; cell < mesh.cellLimit(); cell++) {
      mesh.copyCell(cell, corners);
      if (mesh.isUsed(cell)
          && !mesh.hasSentinel(corners, size)
          && sphere.through(corners, size).isWithin(probe)) {
        narrow.set(cell);
        for (int i = 0; i < size; i++) {
          judged.set(sites.rank(corners[i]));
        }
      }
    }
    return narrow;
  }

  private void trim(BitSet narrow, Progress progress) {
    for (int cell = narrow.nextSetBit(0); cell >= 0; cell = narrow.nextSetBit(cell + 1)) {
      progress.checkCanceled();
      for (int i = 0; i <= mesh.dimension(); i++) {
        int facet = Triangulation.facet(cell, i);
        if (!narrow.get(Triangulation.cellOf(mesh.mirror(facet)))) {
          mesh.copyFacet(facet, corners);
          trimAround(corners[0], corners[1], corners[mesh.dimension() - 1]);
        }
      }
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
        around.forEachNear(place, (near, square) -> judged.clear(near));
      }
    }
  }

  private double distance(int a, int b) {
    return Math.hypot(
        Math.hypot(sites.x(a) - sites.x(b), sites.y(a) - sites.y(b)), sites.z(a) - sites.z(b));
  }
}
