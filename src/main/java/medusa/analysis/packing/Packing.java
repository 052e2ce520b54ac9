package medusa.analysis.packing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import medusa.delaunay.PointCloud;
import medusa.delaunay.SiteTriangulation;
import medusa.multicover.CoverDiagram;
import medusa.voronoi.RestrictedVoronoi;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * The crystal order of one frame's spheres, from their neighbors and from the components of their
 * 4-fold cover. {@code docs/packing.md} has the method.
 *
 * @param judged how many spheres are far enough from the surface
 * @param bondOrder the length of the judged disks' mean psi6, and NaN for spheres
 * @param fraction the share of the judged spheres' Voronoi cells that the spheres fill
 * @param volumes of those cells, and NaN for a sphere that is not judged
 * @param pairs those near a motif, also at the surface
 * @param births of all pairs of the diagram, in diameters
 * @param deaths likewise
 */
@Internal
public record Packing(
    int judged,
    MotifFrequencies frequencies,
    StructureScores scores,
    CrystalOrder order,
    double bondOrder,
    double fraction,
    double[] volumes,
    List<PlacedPair> pairs,
    double[] births,
    double[] deaths) {
  private static final int ORDER = 4;

  /** Beyond this many widths of the kernel, a pair would count less than 0.0004. */
  private static final double WIDTHS = 4;

  /**
   * @param kernel the standard deviation with which pairs are counted, in diameters
   * @param probe the radius of an empty ball that makes a surface, in diameters
   */
  @Internal
  public record Settings(double diameter, double kernel, double probe) {
    /** The largest radius that matters, in diameters. */
    public double limit() {
      return Math.max(0.9, Motif.EDGE_TETRA.death() + WIDTHS * kernel);
    }
  }

  /**
   * Radii, if the cloud has any, bear only on the packing fraction. Disks get no cover. Duplicates
   * must have been merged, by {@link DistinctParticles}.
   *
   * @throws medusa.multicover.TooLargeException early, if the cover would not fit
   */
  public static Packing of(PointCloud cloud, Settings settings, int threads, Progress progress) {
    double diameter = settings.diameter();
    PointCloud centers = cloud.withoutRadii();
    SiteTriangulation whole = SiteTriangulation.of(centers, progress);
    List<PlacedPair> pairs = List.of();
    List<PlacedPair> counted = new ArrayList<>();
    double[] births = new double[0];
    double[] deaths = births;
    if (cloud.dimension() == 3) {
      CoverDiagram diagram =
          CoverDiagram.ofComponents(whole, ORDER, settings.limit() * diameter, threads, progress);
      int size = diagram.size();
      births = IntStream.range(0, size).mapToDouble(i -> diagram.birth(i) / diameter).toArray();
      deaths = IntStream.range(0, size).mapToDouble(i -> diagram.death(i) / diameter).toArray();
      HoleFinder holes =
          new HoleFinder(
              diagram, centers, diameter, Math.max(PlacedPair.FAR, WIDTHS * settings.kernel()));
      pairs = holes.placePairs(threads, progress);
      counted.addAll(pairs);
      counted.addAll(holes.placeEldest(pairs));
    }
    progress.report("Finding the surface", 0);
    double probe = settings.probe() * diameter;
    BitSet judged = SampleInterior.of(centers, whole, diameter, probe, threads, progress);
    progress.report("Measuring the cells", 0);
    double[] cells = RestrictedVoronoi.measure(centers, probe, threads, progress).volume();

    progress.report("Matching crystals", 0);
    CrystalOrder order = CrystalOrder.of(cloud, diameter, threads, progress);

    MotifTally strict = new MotifTally(cloud.size());
    MotifTally lenient = new MotifTally(cloud.size());
    for (PlacedPair pair : counted) {
      strict.add(pair, pair.motif().weight(pair.birth(), pair.death(), settings.kernel()));
      lenient.add(pair, pair.likeness());
    }
    double[] volumes =
        IntStream.range(0, cloud.size())
            .mapToDouble(i -> judged.get(i) ? cells[i] : Double.NaN)
            .toArray();
    double fraction =
        judged.stream().mapToDouble(i -> ballVolume(cloud, i, diameter)).sum()
            / judged.stream().mapToDouble(i -> volumes[i]).sum();
    return new Packing(
        judged.cardinality(),
        strict.meanOf(judged),
        lenient.scores(judged, order),
        order,
        order.bondOrder(judged),
        fraction,
        volumes,
        pairs,
        births,
        deaths);
  }

  /** Of the judged particles, and NaN if there are none. */
  public double share(Structure structure) {
    return (double) scores.count(structure) / judged;
  }

  /** The share of the judged particles that have any crystal's structure. */
  public double crystalline() {
    return (double) (judged - scores.count(Structure.OTHER)) / judged;
  }

  /** Of one sphere or disk, with its own radius if it has one. */
  public static double ballVolume(PointCloud cloud, int sphere, double diameter) {
    double radius = cloud.isWeighted() ? cloud.radii()[sphere] : diameter / 2;
    return Math.PI * radius * radius * (cloud.dimension() == 2 ? 1 : 4 * radius / 3);
  }
}
