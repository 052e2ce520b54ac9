package medusa.multicover;

import java.util.BitSet;
import medusa.delaunay.SimplexEnumerator;
import medusa.delaunay.SiteTriangulation;
import medusa.exact.Sites;
import medusa.exact.SmallestSphere;

/**
 * Finds the intervals whose spheres hold no site. Their rims are the Delaunay simplices whose
 * smallest spheres hold none of their links. One thread at a time may use an instance.
 */
final class SphereSearch implements SimplexEnumerator.Visitor {
  private final Sites sites;
  private final double limit;
  private final SmallestSphere sphere;
  private final int[] rim = new int[4];
  private final FoundIntervals found = new FoundIntervals();

  SphereSearch(Sites sites, double limit) {
    this.sites = sites;
    this.limit = limit;
    sphere = new SmallestSphere(sites);
  }

  /**
   * Finds the intervals of single sites. Only with weights can the sphere of one site hold another.
   */
  FoundIntervals searchVertices(SiteTriangulation whole) {
    BitSet attached = new BitSet();
    if (sites.isWeighted()) {
      whole.forEachFace(
          2,
          (edge, size, link, linkSize) -> {
            for (int end = 0; end < 2; end++) {
              rim[0] = edge[end];
              if (sphere.through(rim, 1).contains(edge[1 - end])) {
                attached.set(sites.offsets().point(edge[end]));
              }
            }
          });
    }
    for (int site = sites.first(); site < sites.count(); site++) {
      rim[0] = site;
      if (whole.hasVertex(site) && !attached.get(site) && sphere.through(rim, 1).isWithin(limit)) {
        found.add(RadiusIntervals.ORIGIN, rim, 1, 1, Math.min(sphere.radius(), limit));
      }
    }
    return found;
  }

  /** The empty spheres at a range of the cells of the whole triangulation. */
  FoundIntervals searchOrigin(SiteTriangulation whole, int fromSimplex, int toSimplex) {

    for (int size = 2; size <= sites.dimension() + 1; size++) {
      whole.forEachFace(size, fromSimplex, toSimplex, this);
    }
    return found;
  }

  @Override
  public void visit(int[] face, int size, int[] link, int linkSize) {
    if (!sphere.through(face, size).isWithin(limit)) {
      return;
    }
    for (int i = 0; i < linkSize; i++) {
      if (sphere.contains(link[i])) {
        return;
      }
    }
    double radius = Math.min(sphere.radius(), limit);
    found.add(RadiusIntervals.ORIGIN, face, size, sphere.innerVertices(face, size), radius);
  }
}
