package medusa.flat;

import medusa.multicover.PairList;
import medusa.multicover.RadiusDiagram;
import medusa.persistence.CellComplex;
import medusa.work.IndexSort;
import medusa.work.Indices;
import medusa.work.Internal;
import medusa.work.Progress;

/** The persistence of growing balls over Z/2, reduced on the quotient itself. */
@Internal
public final class FlatDiagram implements CellComplex {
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

  /** A class that outlives the limit dies at infinity. */
  public static PairList of(FlatQuotient quotient, double limit, Progress progress) {
    FlatDiagram complex = new FlatDiagram(quotient);
    double extent = 2 * quotient.cell().lattice().reach();
    return RadiusDiagram.of(complex, complex::radius, extent, limit, 1, progress);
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
