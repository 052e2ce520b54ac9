package medusa.meshing;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import medusa.delaunay.DelaunayTriangulation;
import medusa.delaunay.PointCloud;
import medusa.delaunay.Sharing;
import medusa.exact.Points;
import medusa.exact.SiteTests;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.work.Progress;

/**
 * Tetrahedra that fill a {@link PaddedBox}, each with a region. The surface is made of the facets
 * between two regions, so it is always closed and never cuts itself. A facet is four times its
 * cell, plus the index of the corner that it leaves out.
 */
final class TorusCells {
  /** The corners of each facet, counterclockwise as seen from outside its cell. */
  private static final int[] FACET_CORNERS = {1, 2, 3, 0, 3, 2, 0, 1, 3, 0, 2, 1};

  private static final int UNUSED = -1;
  private static final int[] SIMPLEX = {0, 1, 2, 3, 4};

  final PaddedBox box;

  private double[] places;
  private byte[] patches;
  private int[] cellAt;
  private int nodeCount;

  private int[] corners;
  private int[] mirrors;
  private int[] regions;
  private int cellLimit;
  private final TIntArrayList unused = new TIntArrayList();

  // A cell's corners as seen from a fifth point, which stays at the origin.
  private final Points local = new Points(3, 5);
  private final SiteTests tests = new SiteTests(local);
  private final int[] simplex = SIMPLEX.clone();
  private final Stamps inStar = new Stamps();

  /** The Delaunay triangulation of the nodes, with every cell in the void. */
  TorusCells(PaddedBox box, List<SurfacePoint> nodes, Progress progress) {
    this.box = box;
    places = new double[6 * nodes.size()];
    patches = new byte[2 * nodes.size()];
    cellAt = new int[2 * nodes.size()];
    nodes.forEach(this::addNode);
    double[] edges = {box.periods[0], 0, 0, 0, box.periods[1], 0, 0, 0, box.periods[2]};
    PointCloud cloud =
        new PointCloud(
            3, Arrays.copyOf(places, 3 * nodeCount), null, Lattice.ofEdges(box.starts, edges));
    corners = DelaunayTriangulation.of(cloud, Sharing.among(1), progress).simplices(3);
    cellLimit = corners.length / 4;
    mirrors = new int[corners.length];
    regions = new int[cellLimit];
    for (int cell = 0; cell < cellLimit; cell++) {
      if (side(4 * cell, place(corners[4 * cell])) < 0) {
        int first = corners[4 * cell];
        corners[4 * cell] = corners[4 * cell + 1];
        corners[4 * cell + 1] = first;
      }
      claimNodes(cell);
    }
    glueAll();
  }

  /** Each facet waits at its lowest node for its mirror. */
  private void glueAll() {
    int[] waiting = new int[nodeCount];
    Arrays.fill(waiting, UNUSED);
    int[] next = new int[corners.length];
    long[] keys = new long[corners.length];
    for (int facet = 0; facet < corners.length; facet++) {
      int a = facetNode(facet, 0);
      int b = facetNode(facet, 1);
      int c = facetNode(facet, 2);
      int lowest = Math.min(a, Math.min(b, c));
      keys[facet] = (long) Math.max(a, Math.max(b, c)) << Integer.SIZE | a + b + c;
      int other = waiting[lowest];
      while (other != UNUSED && keys[other] != keys[facet]) {
        other = next[other];
      }
      if (other == UNUSED) {
        next[facet] = waiting[lowest];
        waiting[lowest] = facet;
      } else {
        glue(facet, other);
      }
    }
  }

  int nodeCount() {
    return nodeCount;
  }

  /** The place must be {@link PaddedBox#rounded}. */
  int addNode(SurfacePoint point) {
    if (nodeCount == cellAt.length) {
      cellAt = Arrays.copyOf(cellAt, nodeCount + nodeCount / 2);
      patches = Arrays.copyOf(patches, cellAt.length);
      places = Arrays.copyOf(places, 3 * cellAt.length);
    }
    places[3 * nodeCount] = point.place().x();
    places[3 * nodeCount + 1] = point.place().y();
    places[3 * nodeCount + 2] = point.place().z();
    patches[nodeCount] = (byte) point.patches();
    cellAt[nodeCount] = UNUSED;
    return nodeCount++;
  }

  void dropLastNode() {
    nodeCount--;
  }

  Vector3 place(int node) {
    return Vector3.of(places, node);
  }

  /** As in {@link SurfacePoint}. */
  int patches(int node) {
    return patches[node] & 0xff;
  }

  boolean hasNode(int node) {
    return cellAt[node] != UNUSED;
  }

  /** Makes the cell the one at which the stars of its nodes start. */
  void claimNodes(int cell) {
    for (int i = 0; i < 4; i++) {
      cellAt[corners[4 * cell + i]] = cell;
    }
  }

  void releaseNodes(int cell) {
    for (int i = 0; i < 4; i++) {
      cellAt[corners[4 * cell + i]] = UNUSED;
    }
  }

  int cellLimit() {
    return cellLimit;
  }

  boolean isUsed(int cell) {
    return regions[cell] != UNUSED;
  }

  /** A new cell from a facet to a node, in the region of the facet's cell. It is not glued. */
  int addCone(int facet, int apex) {
    int cell = unused.isEmpty() ? cellLimit++ : unused.removeAt(unused.size() - 1);
    if (cell == regions.length) {
      regions = Arrays.copyOf(regions, cell + cell / 2);
      corners = Arrays.copyOf(corners, 4 * regions.length);
      mirrors = Arrays.copyOf(mirrors, 4 * regions.length);
    }
    for (int i = 0; i < 4; i++) {
      corners[4 * cell + i] = i == (facet & 3) ? apex : corners[facet & ~3 | i];
    }
    regions[cell] = regions[facet >> 2];
    return cell;
  }

  void remove(int cell) {
    regions[cell] = UNUSED;
    unused.add(cell);
  }

  int region(int cell) {
    return regions[cell];
  }

  void setRegion(int cell, int region) {
    regions[cell] = region;
  }

  /** The node that a facet leaves out. */
  int corner(int facet) {
    return corners[facet];
  }

  int facetNode(int facet, int index) {
    return corners[facet & ~3 | FACET_CORNERS[3 * (facet & 3) + index]];
  }

  boolean facetHas(int facet, int node) {
    return corners[facet ^ 1] == node || corners[facet ^ 2] == node || corners[facet ^ 3] == node;
  }

  /** The same triangle as a facet of the cell beyond. */
  int mirror(int facet) {
    return mirrors[facet];
  }

  void glue(int facet, int other) {
    mirrors[facet] = other;
    mirrors[other] = facet;
  }

  boolean isSurface(int facet) {
    return regions[facet >> 2] != regions[mirrors[facet] >> 2];
  }

  /** Whether it is a triangle of the surface, seen from the higher region. */
  boolean isOutward(int facet) {
    return regions[facet >> 2] > regions[mirrors[facet] >> 2];
  }

  /** The patches that hold all of a triangle. No wall lies between two solid regions. */
  int sharedPatches(int facet) {
    int shared = patches(corners[facet ^ 1]) & patches(corners[facet ^ 2]);
    boolean solid = Math.min(regions[facet >> 2], regions[mirrors[facet] >> 2]) > MeshDomain.VOID;
    return shared & patches(corners[facet ^ 3]) & (solid ? SurfacePoint.INTERFACE : -1);
  }

  /** The patches that hold any of a facet's nodes. */
  int touchedPatches(int facet) {
    return patches(corners[facet ^ 1]) | patches(corners[facet ^ 2]) | patches(corners[facet ^ 3]);
  }

  /** Whether a node of the facet lies on no patch. */
  boolean hasStray(int facet) {
    return patches[corners[facet ^ 1]] == 0
        || patches[corners[facet ^ 2]] == 0
        || patches[corners[facet ^ 3]] == 0;
  }

  /** Fills the array as {@link ElementShape} takes it, and returns it. */
  double[] cellSides(int cell, double[] sides) {
    for (int i = 0; i < 3; i++) {
      side(corners[4 * cell], corners[4 * cell + i + 1], sides, 3 * i);
    }
    return sides;
  }

  double[] facetSides(int facet, double[] sides) {
    side(facetNode(facet, 0), facetNode(facet, 1), sides, 0);
    side(facetNode(facet, 0), facetNode(facet, 2), sides, 3);
    return sides;
  }

  /** Those of the cell that {@link #addCone} would make, from the apex on. */
  double[] coneSides(int facet, int apex, double[] sides) {
    for (int i = 0; i < 3; i++) {
      side(apex, facetNode(facet, i), sides, 3 * i);
    }
    return sides;
  }

  private void side(int from, int to, double[] sides, int at) {
    for (int axis = 0; axis < 3; axis++) {
      sides[at + axis] = box.shortest(places[3 * to + axis] - places[3 * from + axis], axis);
    }
  }

  /** Takes the copy of the place that is nearest to the node. */
  private void load(int cell, int node, Vector3 place) {
    load(cell, node, 0, box.shortest(places[3 * node] - place.x(), 0));
    load(cell, node, 1, box.shortest(places[3 * node + 1] - place.y(), 1));
    load(cell, node, 2, box.shortest(places[3 * node + 2] - place.z(), 2));
  }

  private void load(int cell, int node, int axis, double toNode) {
    double base = places[3 * node + axis];
    for (int i = 0; i < 4; i++) {
      double side = box.shortest(places[3 * corners[4 * cell + i] + axis] - base, axis);
      local.set(i, axis, toNode + side, 0);
    }
  }

  /** Exactly: 1 if the rounded place is on the facet's inner side, and 0 if in its plane. */
  int side(int facet, Vector3 place) {
    load(facet >> 2, corners[facet ^ 1], place);
    return tests.side(simplex, facet & 3, 4);
  }

  /** Exactly. The place is the last point, so it loses a tie and a point on the sphere is out. */
  boolean isInSphere(int cell, Vector3 place) {
    load(cell, corners[4 * cell], place);
    return tests.isInSphere(simplex, 4);
  }

  /** Lists the cells at a node. */
  void star(int node, TIntArrayList star) {
    star.resetQuick();
    inStar.clear();
    inStar.add(cellAt[node]);
    star.add(cellAt[node]);
    for (int at = 0; at < star.size(); at++) {
      for (int facet = 4 * star.getQuick(at), end = facet + 4; facet < end; facet++) {
        if (corners[facet] != node && inStar.add(mirrors[facet] >> 2)) {
          star.add(mirrors[facet] >> 2);
        }
      }
    }
  }

  /** A cell that holds a rounded place. The walk is random, since a fixed one could circle. */
  int locate(Vector3 place, int start, SplittableRandom random) {
    int cell = start;
    while (!isUsed(cell)) {
      cell = (cell + 1) % cellLimit;
    }
    Vector3 way = box.between(place, place(corners[4 * cell]));
    for (int passed = 0, index = 0; passed < 4; passed++, index = index + 1 & 3) {
      for (int axis = 0; axis < 3; axis++) {
        load(cell, corners[4 * cell], axis, way.along(axis));
      }
      if (tests.isBeyond(simplex, index, 4)) {
        int next = mirrors[4 * cell + index] >> 2;
        Vector3 shared = place(corners[4 * cell + (index ^ 1)]);
        way = way.plus(box.between(place(corners[4 * cell]), shared));
        way = way.plus(box.between(shared, place(corners[4 * next])));
        cell = next;
        passed = -1;
        index = random.nextInt(4);
      }
    }
    return cell;
  }
}
