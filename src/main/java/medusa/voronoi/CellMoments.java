package medusa.voronoi;

import java.util.Arrays;
import medusa.delaunay.PointCloud;
import medusa.delaunay.Sharing;
import medusa.delaunay.SiteTriangulation;
import medusa.exact.Sites;
import medusa.work.Progress;
import medusa.work.Ranges;

/**
 * The volume, centroid and second moment of each Voronoi cell in a space that repeats in all its
 * directions.
 *
 * <p>A flag of the Delaunay triangulation is a vertex, an edge at it, a triangle at that, and so
 * on. Their circumcenters span a simplex, and the simplices of a vertex's flags add up to its cell
 * if each counts with the sign of its orientation. So no Voronoi cell is ever built, and ties only
 * make some of the simplices flat.
 */
final class CellMoments implements LloydCells {
  private static final int SIMPLICES_PER_CHECK = 1 << 12;

  private static final int FEWEST_FOR_THREAD = 250;

  // By point. The first moments are about the point itself.
  private final double[] volumes;
  private final double[] firstMoments;
  private final double[] secondMoments;

  private final DihedralRange angles = new DihedralRange();
  private int hidden;

  CellMoments(PointCloud cloud, Sharing sharing, Progress progress) {
    SiteTriangulation triangulation = SiteTriangulation.of(cloud, cloud.size(), sharing, progress);
    Sites sites = triangulation.sites();
    double[] sums = new double[FlagSums.STRIDE * sites.count()];
    Ranges.forEach(
        sites.count(),
        Math.max(FEWEST_FOR_THREAD, Ranges.count(sites.count(), sharing.threads())),
        sharing.threads(),
        progress,
        (from, to) -> addUp(triangulation, new FlagSums(sites, sums, from, to), progress));
    volumes = new double[cloud.size()];
    firstMoments = new double[3 * cloud.size()];
    secondMoments = new double[cloud.size()];
    for (int site = sites.first(); site < sites.count(); site++) {
      int at = FlagSums.STRIDE * site;
      int point = sites.rank(site);
      volumes[point] = sums[at];
      secondMoments[point] = sums[at + FlagSums.SECOND_MOMENT];
      System.arraycopy(sums, at + FlagSums.FIRST_MOMENTS, firstMoments, 3 * point, 3);
      hidden += triangulation.hasVertex(site) ? 0 : 1;
    }
  }

  private void addUp(SiteTriangulation triangulation, FlagSums flags, Progress progress) {
    for (int from = 0; from < triangulation.simplexLimit(); from += SIMPLICES_PER_CHECK) {
      progress.checkCanceled();
      int to = Math.min(triangulation.simplexLimit(), from + SIMPLICES_PER_CHECK);
      triangulation.forEachFace(triangulation.sites().dimension() + 1, from, to, flags);
    }
    angles.add(flags.angles());
  }

  /** 0 for a point that repeats an earlier one. */
  double volume(int point) {
    return volumes[point];
  }

  @Override
  public int hidden() {
    return hidden;
  }

  @Override
  public double[] displacementsToCentroids() {
    double[] displacements = new double[firstMoments.length];
    Arrays.setAll(displacements, i -> volumes[i / 3] > 0 ? firstMoments[i] / volumes[i / 3] : 0);
    return displacements;
  }

  @Override
  public DihedralRange angles() {
    return angles;
  }

  @Override
  public double energy() {
    return Arrays.stream(secondMoments).sum();
  }
}
