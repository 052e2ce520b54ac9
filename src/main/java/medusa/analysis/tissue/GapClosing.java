package medusa.analysis.tissue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import medusa.delaunay.PointCloud;
import medusa.delaunay.SiteTriangulation;
import medusa.exact.Sites;
import medusa.exact.SmallestSphere;
import medusa.work.Progress;
import medusa.work.UnionFind;

/**
 * Finds the common radius at which a frame's balls close the gaps between cells, and leave wider
 * spaces open.
 *
 * <p>As the balls grow, a hole opens or closes only at a <i>critical</i> simplex: one whose
 * smallest sphere is empty and has its center within the simplex. It is a gap if that center is too
 * near the cells around it for another cell to fit in.
 */
final class GapClosing {
  /**
   * A gap's center is less than this many radii from the centers around it. That of a missing cell
   * is at 2.
   */
  private static final double WIDEST_GAP = 1.93;

  /** Two groups that first touch at this many radii, or more, are separate aggregates. */
  private static final double SEPARATE = 1.45;

  private static final int FEWEST_IN_AGGREGATE = 8;

  /** Keeps the balls clear of a change, also in the frames that were not looked at. */
  private static final double MARGIN = 1.04;

  /**
   * Squared common radii.
   *
   * @param closing the least that closes all gaps
   * @param separating the greatest that keeps aggregates apart, which may be infinite
   */
  record Range(double closing, double separating) {}

  /** A critical edge, between two cells. */
  private record Touch(int one, int other, double power, double radius) {}

  private final double[] radii;
  private final Sites sites;
  private final SmallestSphere sphere;
  private final int[] facet = new int[4];
  private final List<Touch> touches = new ArrayList<>();
  private double closing;

  private GapClosing(PointCloud cloud, Progress progress) {
    radii = cloud.radii();
    SiteTriangulation triangulation = SiteTriangulation.of(cloud, progress);
    sites = triangulation.sites();
    sphere = new SmallestSphere(sites);
    for (int size = 2; size <= cloud.dimension() + 1; size++) {
      triangulation.forEachFace(size, this::visit);
    }
  }

  /** The cloud has the cells' own radii. */
  static Range of(PointCloud cloud, Progress progress) {
    GapClosing gaps = new GapClosing(cloud, progress);
    return new Range(gaps.closing, gaps.separating());
  }

  private void visit(int[] face, int size, int[] link, int linkSize) {
    double signed = sphere.through(face, size).radius();
    double power = signed * Math.abs(signed);
    double radius = 0;
    for (int i = 0; i < size; i++) {
      radius += sites.radius(face[i]) / size;
    }

    if (size == 2) {
      touches.add(new Touch(sites.rank(face[0]), sites.rank(face[1]), power, radius));
    } else if (power < (square(WIDEST_GAP) - 1) * square(radius)
        && scaled(power, radius, MARGIN) > closing
        && isCritical(face, size, link, linkSize)) {
      closing = scaled(power, radius, MARGIN);
    }
  }

  /** The sphere must be that of the face. */
  private boolean isCritical(int[] face, int size, int[] link, int linkSize) {
    for (int i = 0; i < linkSize; i++) {
      if (sphere.contains(link[i])) {
        return false;
      }
    }
    for (int i = 0; i < size; i++) {
      System.arraycopy(face, 0, facet, 0, size);
      facet[i] = face[size - 1];
      if (sphere.through(facet, size - 1).contains(face[i])) {
        return false;
      }
    }
    return true;
  }

  private double separating() {
    touches.sort(Comparator.comparingDouble(Touch::power));
    UnionFind groups = new UnionFind(radii.length);
    int[] sizes = new int[radii.length];
    Arrays.fill(sizes, 1);
    for (Touch touch : touches) {
      int one = groups.root(touch.one);
      int other = groups.root(touch.other);
      if (one != other) {
        if (Math.min(sizes[one], sizes[other]) >= FEWEST_IN_AGGREGATE
            && touch.power > (square(SEPARATE * MARGIN) - 1) * square(touch.radius)) {
          return scaled(touch.power, touch.radius, 1 / MARGIN);
        }
        groups.attach(one, other);
        sizes[other] += sizes[one];
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /**
   * The squared common radius at which the ball of a cell of this radius is so many times as large.
   */
  private static double scaled(double power, double radius, double factor) {
    return square(factor) * (power + square(radius)) - square(radius);
  }

  private static double square(double value) {
    return value * value;
  }
}
