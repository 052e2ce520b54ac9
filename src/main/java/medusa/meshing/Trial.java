package medusa.meshing;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;

/** Tries a local change of the mesh, and keeps it only if it lowers the cost of the flaws. */
final class Trial {
  /** How many cells a cavity may take in to make up for its worst cone. */
  private static final int MOST_GROWTH = 6;

  /** The cells of the last change that was kept. */
  final TIntArrayList changed;

  /** By how much the cost must fall. */
  double leastGain;

  /** Whether a manifold may be pinched, which can open or close a hole. */
  boolean mayPinch;

  private final TorusCells mesh;
  private final Flaws flaws;
  private final Cavity cavity;
  private final Pinches pinches;
  private final TDoubleArrayList coneCosts = new TDoubleArrayList();
  private final Stamps seenNodes = new Stamps();
  private final Stamps seenCells = new Stamps();
  private final Stamps newCells = new Stamps();
  private final Stamps newNodes = new Stamps();
  // Each node of a change, and then its pinches.
  private final TIntArrayList recounted = new TIntArrayList();
  private int[] pinchesAt;
  private boolean wasPinched;

  Trial(TorusCells mesh, Flaws flaws) {
    this.mesh = mesh;
    this.flaws = flaws;
    cavity = new Cavity(mesh);
    changed = cavity.made;
    pinches = new Pinches(mesh);
    pinchesAt = new int[mesh.nodeCount()];
    Arrays.setAll(pinchesAt, pinches::at);
  }

  boolean isPinched(int node) {
    return node < pinchesAt.length && pinchesAt[node] > 0 && mesh.hasNode(node);
  }

  /** The same as the next, with a new node. */
  boolean cone(TIntArrayList cells, SurfacePoint apex) {
    if (apex == null) {
      return false;
    }
    if (cone(
        cells, mesh.addNode(new SurfacePoint(mesh.box.rounded(apex.place()), apex.patches())))) {
      return true;
    }
    mesh.dropLastNode();
    return false;
  }

  /** Replaces the cells, and perhaps some more, by cones. A node amid them is lost. */
  boolean cone(TIntArrayList cells, int apex) {
    cavity.clear();
    coneCosts.resetQuick();
    for (int at = 0; at < cells.size(); at++) {
      cavity.add(cells.getQuick(at));
    }
    for (int at = 0; at < cells.size(); at++) {
      addBorder(cells.getQuick(at), apex);
    }
    double before = 0;
    int counted = 0;
    seenCells.clear();
    seenNodes.clear();
    wasPinched = false;
    for (int growth = 0; growth <= MOST_GROWTH; growth++) {
      int worst = 0;
      double cones = 0;
      for (int at = 0; at < coneCosts.size(); at++) {
        cones += coneCosts.getQuick(at);
        worst = coneCosts.getQuick(at) > coneCosts.getQuick(worst) ? at : worst;
      }
      if (cones < Double.POSITIVE_INFINITY) {
        for (; counted < cavity.cells.size(); counted++) {
          before += costBefore(cavity.cells.getQuick(counted));
        }
        if (cones < before - leastGain && replace(apex, before - leastGain - cones)) {
          return true;
        }
      }
      if (coneCosts.getQuick(worst) < Flaws.FAILED) {
        return false;
      }
      absorb(mesh.mirror(cavity.border.getQuick(worst)) >> 2, apex);
    }
    return false;
  }

  private void addBorder(int cell, int apex) {
    for (int facet = 4 * cell; facet < 4 * cell + 4; facet++) {
      if (!cavity.has(mesh.mirror(facet) >> 2)) {
        cavity.border.add(facet);
        coneCosts.add(mesh.facetHas(facet, apex) ? 0 : flaws.ofCone(facet, apex));
      }
    }
  }

  private void absorb(int cell, int apex) {
    for (int at = cavity.border.size() - 1; at >= 0; at--) {
      if (mesh.mirror(cavity.border.getQuick(at)) >> 2 == cell) {
        cavity.border.removeAt(at);
        coneCosts.removeAt(at);
      }
    }
    cavity.add(cell);
    addBorder(cell, apex);
  }

  /** With the cell's triangles and nodes that were not seen yet. */
  private double costBefore(int cell) {
    double cost = flaws.ofCell(cell) + trianglesCost(cell, seenCells);
    for (int i = 0; i < 4; i++) {
      int node = mesh.corner(4 * cell + i);
      wasPinched |= isPinched(node);
      cost += isPinched(node) && seenNodes.add(node) ? flaws.pinch * pinchesAt[node] : 0;
    }
    return cost;
  }

  private double trianglesCost(int cell, Stamps seen) {
    seen.add(cell);
    double cost = 0;
    for (int facet = 4 * cell; facet < 4 * cell + 4; facet++) {
      if (mesh.isSurface(facet) && !seen.has(mesh.mirror(facet) >> 2)) {
        cost += flaws.ofTriangle(facet);
      }
    }
    return cost;
  }

  private boolean replace(int apex, double allowed) {
    boolean mixed = false;
    for (int at = 1; at < cavity.cells.size(); at++) {
      mixed |= mesh.region(cavity.cells.getQuick(at)) != mesh.region(cavity.cells.getQuick(0));
    }
    cavity.fill(apex);
    if (isSurfaceWithin(allowed, mixed)) {
      cavity.confirm();
      return true;
    }
    cavity.undo();
    return false;
  }

  /** Gives cells of one region to another. */
  boolean reassign(TIntArrayList cells, int region) {
    int old = mesh.region(cells.get(0));
    changed.resetQuick();
    changed.addAll(cells);
    seenCells.clear();
    seenNodes.clear();
    wasPinched = false;
    double allowed = -leastGain;
    for (int at = 0; at < changed.size(); at++) {
      allowed += costBefore(changed.get(at));
    }
    for (int at = 0; at < changed.size(); at++) {
      mesh.setRegion(changed.get(at), region);
      allowed -= flaws.ofCell(changed.get(at));
    }
    if (isSurfaceWithin(allowed, true)) {
      return true;
    }
    for (int at = 0; at < changed.size(); at++) {
      mesh.setRegion(changed.get(at), old);
    }
    return false;
  }

  /** Whether the triangles and pinches of the changed cells cost less. If so, notes the pinches. */
  private boolean isSurfaceWithin(double allowed, boolean recount) {
    double left = allowed;
    newCells.clear();
    for (int at = 0; at < changed.size() && left > 0; at++) {
      left -= trianglesCost(changed.getQuick(at), newCells);
    }
    newNodes.clear();
    recounted.resetQuick();
    double pinch = mayPinch || wasPinched ? flaws.pinch : Double.MAX_VALUE;
    for (int at = 0; at < 4 * changed.size() && left > 0; at++) {
      int node = mesh.corner(4 * changed.getQuick(at >> 2) + (at & 3));
      if ((recount || isPinched(node)) && newNodes.add(node)) {
        int count = pinches.at(node);
        recounted.add(node);
        recounted.add(count);
        left -= pinch * count;
      }
    }
    if (!(left > 0)) {
      return false;
    }
    if (pinchesAt.length < mesh.nodeCount()) {
      pinchesAt = Arrays.copyOf(pinchesAt, mesh.nodeCount() + mesh.nodeCount() / 4);
    }
    for (int at = 0; at < recounted.size(); at += 2) {
      pinchesAt[recounted.getQuick(at)] = recounted.getQuick(at + 1);
    }
    return true;
  }
}
