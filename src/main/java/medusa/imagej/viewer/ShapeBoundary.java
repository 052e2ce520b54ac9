package medusa.imagej.viewer;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import medusa.delaunay.ParticleFrame;
import medusa.multicover.Mosaic;
import medusa.persistence.CellComplex;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.work.Internal;

/**
 * What can be seen of an order-k alpha shape. It is far smaller than the mosaic, and keeps no
 * reference to it.
 *
 * @param places of the vertices, in the input's axes, with three coordinates each
 * @param triangles those with a free side, counterclockwise as seen from it
 * @param edges of those triangles, each once
 * @param loneEdges in no triangle
 * @param loneVertices in no edge
 * @param seams the triangles that are free only because the next period is not drawn
 */
@Internal
public record ShapeBoundary(
    double[] places,
    int[] triangles,
    int[] edges,
    int[] loneEdges,
    int[] loneVertices,
    BitSet seams) {
  /**
   * The boundary of an order-k mosaic, all of whose two-dimensional faces are triangles. The frame
   * is the one that it was built from.
   */
  public static ShapeBoundary of(Mosaic mosaic, ParticleFrame frame) {
    Lattice lattice = frame.cloud().lattice();
    if (!lattice.isPeriodic()) {
      return new Search(mosaic, vertex -> frame.toInput(mosaic.position(vertex))).run(any -> false);
    }
    MosaicInBox period = new MosaicInBox(mosaic, lattice);
    int[] behind = Search.solidsBehind(mosaic);
    return new Search(period, vertex -> frame.toInput(period.position(vertex)))
        .run(triangle -> behind[period.source(2, triangle)] == Search.BURIED);
  }

  public boolean isEmpty() {
    return places.length == 0;
  }

  Vector3 place(int vertex) {
    return Vector3.of(places, vertex);
  }

  private static final class Search {
    private static final int FREE = -1;
    private static final int BURIED = -2;

    private final CellComplex mosaic;
    private final IntFunction<double[]> positions;
    private final TDoubleArrayList places = new TDoubleArrayList();
    private final int[] numbers;

    Search(CellComplex mosaic, IntFunction<double[]> positions) {
      this.mosaic = mosaic;
      this.positions = positions;
      numbers = new int[mosaic.size(0)];
      Arrays.fill(numbers, -1);
    }

    ShapeBoundary run(IntPredicate isSeam) {
      int[] behind = solidsBehind(mosaic);
      BitSet seams = new BitSet();
      TIntArrayList triangles = new TIntArrayList();
      BitSet exposed = new BitSet();
      for (int triangle = 0; triangle < behind.length; triangle++) {
        if (behind[triangle] != BURIED) {
          Arrays.stream(facets(2, triangle)).forEach(exposed::set);
          seams.set(triangles.size() / 3, isSeam.test(triangle));
          triangles.add(outward(triangle, behind[triangle]));
        }
      }
      int[] edges = ends(exposed);
      int[] loneEdges = ends(lone(1));
      int[] loneVertices = lone(0).stream().map(this::number).toArray();
      return new ShapeBoundary(
          places.toArray(), triangles.toArray(), edges, loneEdges, loneVertices, seams);
    }

    /**
     * For each triangle, the one polyhedron that it bounds, or FREE for none, or BURIED for two.
     */
    private static int[] solidsBehind(CellComplex mosaic) {
      int[] behind = new int[mosaic.size(2)];
      Arrays.fill(behind, FREE);
      for (int solid = 0; solid < mosaic.size(3); solid++) {
        for (int triangle : facets(mosaic, 3, solid)) {
          behind[triangle] = behind[triangle] == FREE ? solid : BURIED;
        }
      }
      return behind;
    }

    private int[] outward(int triangle, int solid) {
      int[] corners = corners(triangle);
      int[] own = Arrays.stream(corners).map(this::number).toArray();
      if (solid == FREE) {
        return own;
      }
      Vector3 a = place(own[0]);
      Vector3 normal = place(own[1]).minus(a).cross(place(own[2]).minus(a));
      Vector3 inward = Vector3.of(positions.apply(apex(solid, corners)), 0).minus(a);
      return normal.dot(inward) > 0 ? new int[] {own[0], own[2], own[1]} : own;
    }

    /** A polyhedron is convex, so any vertex off a face tells its inner side. */
    private int apex(int solid, int[] face) {
      for (int triangle : facets(3, solid)) {
        for (int vertex : corners(triangle)) {
          if (vertex != face[0] && vertex != face[1] && vertex != face[2]) {
            return vertex;
          }
        }
      }
      throw new IllegalStateException("A solid has only three vertices.");
    }

    private int[] corners(int triangle) {
      int[] sides = facets(2, triangle);
      int[] one = facets(1, sides[0]);
      int[] other = facets(1, sides[1]);
      boolean shared = other[0] == one[0] || other[0] == one[1];
      return new int[] {one[0], one[1], other[shared ? 1 : 0]};
    }

    private BitSet lone(int dimension) {
      BitSet lone = new BitSet();
      lone.set(0, mosaic.size(dimension));
      for (int face = 0; face < mosaic.size(dimension + 1); face++) {
        for (int facet : facets(dimension + 1, face)) {
          lone.clear(facet);
        }
      }
      return lone;
    }

    private int[] ends(BitSet edges) {
      return edges.stream()
          .flatMap(edge -> Arrays.stream(facets(1, edge)))
          .map(this::number)
          .toArray();
    }

    private int[] facets(int dimension, int face) {
      return facets(mosaic, dimension, face);
    }

    private static int[] facets(CellComplex mosaic, int dimension, int face) {
      int[] facets = new int[CellComplex.MOST_FACETS];
      return Arrays.copyOf(facets, mosaic.boundary(dimension, face, facets, 0));
    }

    /** Only the vertices that show are numbered and placed. */
    private int number(int vertex) {
      if (numbers[vertex] < 0) {
        numbers[vertex] = places.size() / 3;
        places.add(positions.apply(vertex));
      }
      return numbers[vertex];
    }

    private Vector3 place(int number) {
      return Vector3.of(places.toArray(3 * number, 3), 0);
    }
  }
}
