package medusa.flat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import medusa.voronoi.CellShapes;
import medusa.work.Internal;

/** The whole Voronoi cells on a flat manifold. */
@Internal
public final class FlatCells {
  /** A face below this share of both cells' surfaces is a line or corner that rounding widened. */
  private static final double LEAST_FACE = 1e-10;

  private FlatCells() {}

  /**
   * Their edges are the quotient's. A face between a cell and its own copy counts twice in the
   * cell's surface and neighbors.
   */
  public static CellShapes of(FlatQuotient quotient) {
    int count = quotient.size(0) + quotient.repeated().length;
    double[] volume = new double[count];
    for (int vertex = 0; vertex < quotient.size(0); vertex++) {
      volume[quotient.points(0, vertex)[0]] = quotient.dual(0, vertex);
    }
    int[] ends =
        IntStream.range(0, quotient.size(1))
            .flatMap(edge -> Arrays.stream(quotient.points(1, edge)))
            .toArray();
    double[] surface = new double[count];
    for (int end = 0; end < ends.length; end++) {
      surface[ends[end]] += quotient.dual(1, end / 2);
    }
    int[] neighbors = new int[count];
    double[] areas = new double[quotient.size(1)];
    BitSet contacts = new BitSet();
    for (int edge = 0; edge < areas.length; edge++) {
      int one = ends[2 * edge];
      int other = ends[2 * edge + 1];
      if (quotient.dual(1, edge) > LEAST_FACE * Math.min(surface[one], surface[other])) {
        areas[edge] = quotient.dual(1, edge);
        contacts.set(edge);
        neighbors[one]++;
        neighbors[other]++;
      }
    }
    return new CellShapes(
        volume, surface, new double[count], neighbors, ends, null, areas, contacts);
  }
}
