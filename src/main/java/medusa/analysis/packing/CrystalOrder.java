package medusa.analysis.packing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import medusa.analysis.packing.NeighborShells.Shell;
import medusa.delaunay.PointCloud;
import medusa.space.KdTree;
import medusa.space.Vector3;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Quantile;
import medusa.work.Ranges;
import org.apache.commons.math3.complex.Complex;

/**
 * The structure of each particle of a frame, by the template that its neighbors match, and the
 * grains. A near match counts by itself. A loose one counts if neighbors match in the same
 * orientation, as they do in a hot crystal and seldom in a liquid.
 *
 * @param matches a crystal's structure or {@link Structure#OTHER}, also near the surface
 * @param misfits of that structure's template, or else of the best, or NaN if none fits at all
 * @param grainOf the number of each particle's grain, from 1, or 0 for none
 * @param grains the largest first
 * @param bondOrders in the plane each particle's psi6, or null without six neighbors; else empty
 * @param overlap the median share of the sum of their radii by which a particle and its nearest
 *     neighbor are too near
 */
@Internal
public record CrystalOrder(
    Structure[] matches,
    float[] misfits,
    int[] grainOf,
    List<Grain> grains,
    Complex[] bondOrders,
    double overlap) {
  /** So many neighbors must agree. A twin boundary has only six of its own kind. */
  public static final int WITNESSES = 5;

  /** In degrees. */
  public static final double AGREEMENT = 10;

  private static final int PARTICLES_PER_TASK = 1 << 10;

  /** The misfit that counts by itself. Six disks form a hexagon by chance far more easily. */
  public static double near(int dimension) {
    return dimension == 2 ? 0.05 : 0.07;
  }

  /** The misfit that counts if enough neighbors agree. */
  public static double loose(int dimension) {
    return dimension == 2 ? 0.14 : 0.18;
  }

  /** The cloud must have no duplicates. The diameter bears only on the overlap. */
  static CrystalOrder of(PointCloud cloud, double diameter, int threads, Progress progress) {
    int size = cloud.size();
    double spacing = NeighborShells.spacing(cloud);
    NeighborShells shells = new NeighborShells(cloud, spacing);
    List<ShellTemplate> templates = ShellTemplate.of(cloud.dimension());
    double loose = loose(cloud.dimension());
    ShellMatch[][] candidates = new ShellMatch[size][];
    int[][] neighbors = new int[size][];
    float[] misfits = new float[size];
    double[] overlaps = new double[size];
    Complex[] bondOrders = new Complex[cloud.dimension() == 2 ? size : 0];
    Ranges.forEach(
        size,
        PARTICLES_PER_TASK,
        threads,
        progress,
        (from, to) -> {
          KdTree.Search search = shells.search();
          for (int i = from; i < to; i++) {
            Shell shell = shells.around(i, search);
            List<ShellMatch> fits = ShellMatch.of(shell.vectors(), templates);
            misfits[i] = fits.isEmpty() ? Float.NaN : (float) fits.get(0).misfit();
            candidates[i] =
                fits.stream().filter(fit -> fit.misfit() <= loose).toArray(ShellMatch[]::new);
            neighbors[i] = candidates[i].length > 0 ? shell.particles() : null;
            overlaps[i] = overlap(cloud, diameter, i, shell);
            if (bondOrders.length > 0) {
              bondOrders[i] = bondOrder(shell);
            }
          }
        });
    ShellMatch[] counted = new ShellMatch[size];
    Ranges.forEach(
        size,
        PARTICLES_PER_TASK,
        threads,
        progress,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            counted[i] = choose(candidates[i], neighbors[i], candidates, near(cloud.dimension()));
            if (counted[i] != null) {
              misfits[i] = (float) counted[i].misfit();
              neighbors[i] = Arrays.copyOf(neighbors[i], counted[i].template().size());
            }
          }
        });
    Structure[] matches = new Structure[size];
    Arrays.setAll(
        matches, i -> counted[i] == null ? Structure.OTHER : counted[i].template().structure());
    int[] grainOf = new int[size];
    List<Grain> grains = new GrainFinder(cloud, spacing, counted, neighbors).find(grainOf);
    return new CrystalOrder(
        matches, misfits, grainOf, grains, bondOrders, Quantile.lowerMedian(overlaps));
  }

  /**
   * The match with the most witnesses, or null. In hot BCC, another template often fits a little
   * better by chance, but the neighbors do not share it.
   */
  private static ShellMatch choose(
      ShellMatch[] own, int[] neighbors, ShellMatch[][] all, double near) {
    ShellMatch chosen = own.length > 0 && own[0].misfit() <= near ? own[0] : null;
    if (chosen != null && own.length == 1) {
      return chosen;
    }
    int most = WITNESSES - 1;
    for (ShellMatch match : own) {
      ShellTemplate template = match.template();
      int witnesses = 0;
      for (int rank = 0; rank < template.size(); rank++) {
        ShellMatch[] its = all[neighbors[rank]];
        if (its.length > 0
            && its[0].template() == template
            && template.agree(match.orientation(), its[0].orientation(), AGREEMENT)) {
          witnesses++;
        }
      }
      if (witnesses > most) {
        most = witnesses;
        chosen = match;
      }
    }
    return chosen;
  }

  private static double overlap(PointCloud cloud, double diameter, int particle, Shell shell) {
    if (shell.particles().length == 0) {
      return 0;
    }
    double touching =
        cloud.isWeighted()
            ? cloud.radii()[particle] + cloud.radii()[shell.particles()[0]]
            : diameter;
    return Math.max(0, 1 - Vector3.of(shell.vectors(), 0).length() / touching);
  }

  /** The mean of exp(6iθ) over the directions θ of the six nearest neighbors. */
  private static Complex bondOrder(Shell shell) {
    if (shell.particles().length < 6) {
      return null;
    }
    Complex sum = Complex.ZERO;
    for (int at = 0; at < 18; at += 3) {
      double angle = 6 * Math.atan2(shell.vectors()[at + 1], shell.vectors()[at]);
      sum = sum.add(new Complex(Math.cos(angle), Math.sin(angle)));
    }
    return sum.divide(6);
  }

  /** How many particles match a structure, be they near the surface or not. */
  public int count(Structure structure) {
    return (int) Arrays.stream(matches).filter(match -> match == structure).count();
  }

  /** The length of a disk's psi6, or NaN. */
  public double bondOrder(int particle) {
    return bondOrders.length == 0 || bondOrders[particle] == null
        ? Double.NaN
        : bondOrders[particle].abs();
  }

  /** The length of the mean psi6 of some disks, which only one orientation brings near 1. */
  double bondOrder(BitSet disks) {
    List<Complex> known =
        disks.stream()
            .filter(i -> !Double.isNaN(bondOrder(i)))
            .mapToObj(i -> bondOrders[i])
            .toList();
    return known.stream().reduce(Complex.ZERO, Complex::add).abs() / known.size();
  }
}
