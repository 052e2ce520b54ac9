package medusa.meshing;

import gnu.trove.map.hash.TLongIntHashMap;
import gnu.trove.set.hash.TLongHashSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import medusa.space.Vector3;
import medusa.work.Internal;

/**
 * The triangles and tetrahedra of a solid. In a periodic space each is listed once and whole, where
 * its middle lies in the box, so some nodes are copies of others and lie a little outside.
 *
 * @param nodes three coordinates each
 * @param originals for each node, the one of which it is a periodic copy, or itself
 * @param triangles three nodes each, counterclockwise as seen from the outer region. Each is a face
 *     of a tetrahedron of its inner region, if there are tetrahedra.
 * @param inner the region behind each triangle, which is the higher of the two
 * @param outer the region in front of it, which is the void beyond a wall
 * @param walls the wall on which it lies, as {@link MeshSpace#TUBE} numbers them, or {@link #FREE}
 * @param tetrahedra four nodes each, of positive volume. The void has none.
 * @param regions that of each tetrahedron
 */
@Internal
public record SolidMesh(
    double[] nodes,
    int[] originals,
    int[] triangles,
    int[] inner,
    int[] outer,
    int[] walls,
    int[] tetrahedra,
    int[] regions,
    double volume,
    Unmet unmet) {
  /** On no wall. */
  public static final int FREE = -1;

  /**
   * What falls short of the criteria.
   *
   * @param sharpTriangles those with an angle below the least
   * @param slivers tetrahedra with a dihedral angle below the least
   * @param oversized triangles and tetrahedra that are larger than the sizes allow
   * @param pinchedNodes where the surface of a region or of the void is no manifold
   * @param strayNodes nodes of triangles that lie off the surface
   * @param bevels triangles that cut off an edge between two walls, or a wall and the surface
   * @param lostPieces seeds that the mesh puts into another region: specks and pores that are too
   *     small or thin for the size
   * @param thinPlaces nodes on the true surface that no triangle has, since a wall, gap or tip is
   *     too thin there for the size
   */
  @Internal
  public record Unmet(
      int sharpTriangles,
      int slivers,
      int oversized,
      int pinchedNodes,
      int strayNodes,
      int bevels,
      int lostPieces,
      int thinPlaces) {}

  public int nodeCount() {
    return originals.length;
  }

  public int triangleCount() {
    return inner.length;
  }

  public int tetrahedronCount() {
    return regions.length;
  }

  /** Each copy and then its original. They differ by whole sides of the box. */
  public int[] periodicPairs() {
    return IntStream.range(0, nodeCount())
        .filter(node -> originals[node] != node)
        .flatMap(node -> IntStream.of(node, originals[node]))
        .toArray();
  }

  /** Without what lies on walls. A face between two regions counts once. */
  public double area() {
    return areaOf(triangle -> walls[triangle] == FREE);
  }

  public double wallArea() {
    return areaOf(triangle -> walls[triangle] != FREE);
  }

  private double areaOf(IntPredicate counts) {
    return IntStream.range(0, triangleCount()).filter(counts).mapToDouble(this::area).sum();
  }

  public double area(int triangle) {
    double[] sides = sides(triangles, 3, triangle);
    return Vector3.of(sides, 0).cross(Vector3.of(sides, 1)).length() / 2;
  }

  public double volume(int tetrahedron) {
    return ElementShape.determinant(sides(tetrahedra, 4, tetrahedron)) / 6;
  }

  /** The least angle of a triangle, in degrees. */
  public double angle(int triangle) {
    return Math.toDegrees(Math.asin(ElementShape.angleSine(sides(triangles, 3, triangle))));
  }

  /** The least dihedral angle of a tetrahedron, in degrees. */
  public double dihedral(int tetrahedron) {
    return ElementShape.leastDihedral(sides(tetrahedra, 4, tetrahedron));
  }

  /** NaN without triangles. */
  public double leastAngle() {
    return IntStream.range(0, triangleCount()).mapToDouble(this::angle).min().orElse(Double.NaN);
  }

  /** NaN without tetrahedra. */
  public double leastDihedral() {
    return IntStream.range(0, tetrahedronCount())
        .mapToDouble(this::dihedral)
        .min()
        .orElse(Double.NaN);
  }

  /** The sum over the regions' closed surfaces, with their faces on walls: 2 for each ball. */
  public int eulerCharacteristic() {
    TLongIntHashMap vertices = new TLongIntHashMap();
    TLongHashSet edges = new TLongHashSet();
    int faces = 0;
    int[] own = new int[3];
    for (int side = 0; side < 2 * triangleCount(); side++) {
      long region = side % 2 == 0 ? inner[side / 2] : outer[side / 2];
      if (region == MeshDomain.VOID) {
        continue;
      }
      for (int i = 0; i < 3; i++) {
        long key = region << Integer.SIZE | originals[triangles[side / 2 * 3 + i]];
        own[i] = vertices.adjustOrPutValue(key, 0, vertices.size());
      }
      for (int i = 0; i < 3; i++) {
        int next = own[(i + 1) % 3];
        edges.add((long) Math.min(own[i], next) * Integer.MAX_VALUE + Math.max(own[i], next));
      }
      faces++;
    }
    return vertices.size() - edges.size() + faces;
  }

  private double[] sides(int[] elements, int size, int element) {
    double[] sides = new double[3 * (size - 1)];
    for (int i = 0; i < sides.length; i++) {
      int end = elements[size * element + 1 + i / 3];
      sides[i] = nodes[3 * end + i % 3] - nodes[3 * elements[size * element] + i % 3];
    }
    return sides;
  }
}
