package medusa.meshing;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import gnu.trove.map.hash.TLongIntHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import medusa.space.Vector3;

/** Cuts the solid out of the torus, in the domain's coordinates, and counts what is unmet. */
final class MeshAssembly {
  private static final int NONE = -1;

  private final TorusCells mesh;
  private final PaddedBox box;
  private final MeshCriteria criteria;
  private final double[] sides = new double[9];

  // The numbers in the result of the torus's nodes, and of their copies.
  private final int[] numbers;
  private final TLongIntHashMap copies = new TLongIntHashMap(1 << 10, 0.5f, NONE, NONE);
  private final TIntArrayList sources = new TIntArrayList();
  private final TDoubleArrayList places = new TDoubleArrayList();

  private final TIntArrayList triangles = new TIntArrayList();
  private final TIntArrayList inner = new TIntArrayList();
  private final TIntArrayList outer = new TIntArrayList();
  private final TIntArrayList walls = new TIntArrayList();
  private final TIntArrayList tetrahedra = new TIntArrayList();
  private final TIntArrayList regions = new TIntArrayList();

  private final BitSet onSurface = new BitSet();
  private int sharp;
  private int slivers;
  private int oversized;
  private int bevels;

  MeshAssembly(TorusCells mesh, MeshCriteria criteria) {
    this.mesh = mesh;
    this.criteria = criteria;
    box = mesh.box;
    numbers = new int[mesh.nodeCount()];
    Arrays.fill(numbers, NONE);
  }

  SolidMesh assemble(SurfaceFinder finder, List<Vector3> seeds) {
    double volume = 0;
    for (int cell = 0; cell < mesh.cellLimit(); cell++) {
      if (mesh.region(cell) > MeshDomain.VOID) {
        volume += ElementShape.determinant(mesh.cellSides(cell, sides)) / 6;
        Vector3 middle = criteria.volume() ? addCell(cell) : null;
        for (int facet = 4 * cell; facet < 4 * cell + 4; facet++) {
          if (mesh.isOutward(facet)) {
            addTriangle(facet, middle);
          }
        }
      }
    }
    Pinches pinches = new Pinches(mesh);
    int pinched = (int) onSurface.stream().filter(node -> pinches.at(node) > 0).count();
    int strays = (int) onSurface.stream().filter(node -> mesh.patches(node) == 0).count();
    return new SolidMesh(
        places.toArray(),
        originals(),
        triangles.toArray(),
        inner.toArray(),
        outer.toArray(),
        walls.toArray(),
        tetrahedra.toArray(),
        regions.toArray(),
        volume / box.scale / box.scale / box.scale,
        new SolidMesh.Unmet(
            sharp, slivers, oversized, pinched, strays, bevels, lost(finder, seeds), thinPlaces()));
  }

  /** Returns its centroid in the box. */
  private Vector3 addCell(int cell) {
    mesh.cellSides(cell, sides);
    // The sine is quicker, but is also small for a wide angle.
    boolean thin =
        ElementShape.dihedralSine(sides) < Math.sin(Math.toRadians(criteria.dihedral()))
            && ElementShape.leastDihedral(sides) < criteria.dihedral();
    slivers += thin ? 1 : 0;
    oversized += ElementShape.longestEdge(sides) > 2 * criteria.cellSize() * box.scale ? 1 : 0;
    Vector3 sum = Vector3.of(sides, 0).plus(Vector3.of(sides, 1)).plus(Vector3.of(sides, 2));
    Vector3 middle = box.wrapped(mesh.place(mesh.corner(4 * cell)).plus(sum.times(0.25)));
    for (int i = 0; i < 4; i++) {
      tetrahedra.add(number(mesh.corner(4 * cell + i), middle));
    }
    regions.add(mesh.region(cell));
    return middle;
  }

  /** It stays with its cell, if that has a middle. */
  private void addTriangle(int facet, Vector3 cellMiddle) {
    mesh.facetSides(facet, sides);
    sharp += ElementShape.angleSine(sides) < Math.sin(Math.toRadians(criteria.angle())) ? 1 : 0;
    oversized += ElementShape.circleRadius(sides) > criteria.size() * box.scale ? 1 : 0;
    Vector3 toMiddle = Vector3.of(sides, 0).plus(Vector3.of(sides, 1)).times(1.0 / 3);
    Vector3 middle = box.wrapped(mesh.place(mesh.facetNode(facet, 0)).plus(toMiddle));
    for (int i = 0; i < 3; i++) {
      triangles.add(number(mesh.facetNode(facet, i), cellMiddle == null ? middle : cellMiddle));
      onSurface.set(mesh.facetNode(facet, i));
    }
    inner.add(mesh.region(facet >> 2));
    outer.add(mesh.region(mesh.mirror(facet) >> 2));
    int shared = mesh.sharedPatches(facet);
    bevels += shared == 0 ? 1 : 0;
    boolean free = (shared & SurfacePoint.WALLS) == 0;
    walls.add(free ? SolidMesh.FREE : Integer.numberOfTrailingZeros(shared));
  }

  /** That of the node's copy which is nearest to the middle of an element. */
  private int number(int node, Vector3 middle) {
    Vector3 place = mesh.place(node);
    int[] shift = new int[3];
    for (int axis = 0; axis < 3; axis++) {
      shift[axis] = (int) Math.rint((middle.along(axis) - place.along(axis)) / box.periods[axis]);
    }
    int code = 9 * shift[0] + 3 * shift[1] + shift[2];
    long key = 27L * node + 13 + code;
    int known = code == 0 ? numbers[node] : copies.get(key);
    if (known != NONE) {
      return known;
    }
    if (code == 0) {
      numbers[node] = sources.size();
    } else {
      copies.put(key, sources.size());
    }
    for (int axis = 0; axis < 3; axis++) {
      places.add(box.unscaled(place.along(axis), axis) + shift[axis] * box.space.side(axis));
    }
    sources.add(node);
    return sources.size() - 1;
  }

  /** The copy in the box if an element has it, and else the first. */
  private int[] originals() {
    int[] originals = new int[sources.size()];
    for (int number = 0; number < originals.length; number++) {
      int node = sources.get(number);
      numbers[node] = numbers[node] == NONE ? number : numbers[node];
      originals[number] = numbers[node];
    }
    return originals;
  }

  private int thinPlaces() {
    int count = 0;
    for (int node = 0; node < mesh.nodeCount(); node++) {
      boolean onInterface = (mesh.patches(node) & SurfacePoint.INTERFACE) != 0;
      count += onInterface && mesh.hasNode(node) && !onSurface.get(node) ? 1 : 0;
    }
    return count;
  }

  private int lost(SurfaceFinder finder, List<Vector3> seeds) {
    SplittableRandom random = new SplittableRandom(1);
    int lost = 0;
    int cell = 0;
    for (Vector3 seed : seeds) {
      cell = mesh.locate(seed, cell, random);
      lost += mesh.region(cell) == finder.region(seed) ? 0 : 1;
    }
    return lost;
  }
}
