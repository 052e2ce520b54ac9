package medusa.flat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import medusa.multicover.PairList;
import medusa.persistence.CellComplex;
import medusa.persistence.PersistencePairing;
import medusa.work.IndexSort;
import medusa.work.Indices;
import medusa.work.Internal;
import medusa.work.Progress;

/** The persistence of growing balls over Z/2, reduced on the quotient itself. */
@Internal
public final class FlatDiagram implements CellComplex {
  /** The share by which radii may be wrong. */
  static final double ROUNDING = 1e-10;

  private record Pair(int dimension, double birth, double death) {}

  private final FlatQuotient quotient;
  // For each dimension, the simplices in the order in which they enter, and the inverse of that.
  private final int[][] orders;
  private final int[][] ranks;

  private FlatDiagram(FlatQuotient quotient) {
    this.quotient = quotient;
    orders = new int[dimension() + 1][];
    ranks = new int[dimension() + 1][];
    for (int d = 0; d <= dimension(); d++) {
      int own = d;
      orders[d] = IndexSort.sort(Indices.upTo(size(d)), simplex -> quotient.radius(own, simplex));
      ranks[d] = new int[size(d)];
      for (int rank = 0; rank < size(d); rank++) {
        ranks[d][orders[d][rank]] = rank;
      }
    }
  }

  /**
   * Sorted by dimension, birth and death. A class that outlives the limit dies at infinity. As in a
   * periodic box, pairs no longer than 1e-6 are left out, or than less if the box is tiny.
   */
  public static PairList of(FlatQuotient quotient, double limit, Progress progress) {
    FlatDiagram complex = new FlatDiagram(quotient);
    double extent = 2 * quotient.cell().lattice().reach();
    double threshold = Math.pow(10, Math.min(0, Math.ceil(Math.log10(extent))) - 6);
    double last = limit * (1 + ROUNDING);
    List<Pair> pairs = new ArrayList<>();
    PersistencePairing.Listener listener =
        (d, born, dying) -> {
          double birth = complex.radius(d, born);
          double death =
              dying == PersistencePairing.NEVER
                  ? Double.POSITIVE_INFINITY
                  : complex.radius(d + 1, dying);
          if (birth <= last && death - birth > Math.max(threshold, ROUNDING * birth)) {
            pairs.add(new Pair(d, birth, death <= last ? death : Double.POSITIVE_INFINITY));
          }
        };
    new PersistencePairing(complex, 1, progress, listener).findAll();
    pairs.sort(
        Comparator.comparingInt(Pair::dimension)
            .thenComparingDouble(Pair::birth)
            .thenComparingDouble(Pair::death));
    return new PairList(
        pairs.stream().mapToInt(Pair::dimension).toArray(),
        pairs.stream().mapToDouble(Pair::birth).toArray(),
        pairs.stream().mapToDouble(Pair::death).toArray(),
        null,
        null);
  }

  private double radius(int d, int rank) {
    return quotient.radius(d, orders[d][rank]);
  }

  @Override
  public int dimension() {
    return quotient.dimension();
  }

  @Override
  public int size(int d) {
    return quotient.size(d);
  }

  @Override
  public int boundary(int d, int cell, int[] facets, int at) {
    for (int corner = 0; corner <= d; corner++) {
      facets[at + corner] = ranks[d - 1][quotient.facet(d, orders[d][cell], corner)];
    }
    return d + 1;
  }
}
