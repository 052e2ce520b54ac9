package medusa.meshing;

import gnu.trove.list.array.TIntArrayList;
import java.util.SplittableRandom;
import medusa.space.Vector3;

/** Proposes random changes around a flawed cell. A node stays on the patches that it is given. */
final class Moves {
  /** In cubed spacings. Else the easiest way to lose a flaw would be to lose the solid. */
  private static final double MOST_REASSIGNED = 0.05;

  private final TorusCells mesh;
  private final SurfaceFinder finder;
  private final Trial trial;
  private final Pinches pinches;
  private final SplittableRandom random;
  private final TIntArrayList cells = new TIntArrayList();
  private final double[] sides = new double[9];

  Moves(TorusCells mesh, SurfaceFinder finder, Trial trial, SplittableRandom random) {
    this.mesh = mesh;
    this.finder = finder;
    this.trial = trial;
    this.random = random;
    pinches = new Pinches(mesh);
  }

  /** Of about unit length. */
  static Vector3 direction(SplittableRandom random) {
    return new Vector3(
        random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
  }

  /**
   * Whether a change was kept.
   *
   * @param bold whether to add and remove nodes and cells too
   */
  boolean attempt(int cell, boolean bold) {
    int corner = 4 * cell + random.nextInt(4);
    int other = corner ^ 1 + random.nextInt(3);
    return switch (random.nextInt(bold ? 10 : 4)) {
      case 0, 1 -> flip(corner, other);
      case 2, 3, 4 -> move(corner, false);
      case 5 -> move(corner, true);
      case 6 -> collapse(corner, other);
      case 7, 8 -> insert(corner, other);
      default -> reassign(corner, other);
    };
  }

  /** Lists the cells around the edge between two corners of a cell. */
  private void ring(int corner, int other) {
    int a = mesh.corner(corner);
    int b = mesh.corner(other);
    cells.resetQuick();
    int entry = corner ^ ((corner ^ other) == 1 ? 2 : 1);
    do {
      cells.add(entry >> 2);
      int exit = entry ^ 1;
      for (int turn = 2; mesh.corner(exit) == a || mesh.corner(exit) == b; turn++) {
        exit = entry ^ turn;
      }
      entry = mesh.mirror(exit);
    } while (entry >> 2 != corner >> 2);
  }

  /** Removes an edge, or else the facet that faces an end of it. */
  private boolean flip(int corner, int other) {
    ring(corner, other);
    int apex = mesh.corner(4 * cells.get(random.nextInt(cells.size())) + random.nextInt(4));
    if (apex == mesh.corner(corner) || apex == mesh.corner(other)) {
      apex = mesh.corner(corner);
      cells.resetQuick();
      cells.add(corner >> 2);
      cells.add(mesh.mirror(corner) >> 2);
    }
    return trial.cone(cells, apex);
  }

  private double width(int cell) {
    mesh.cellSides(cell, sides);
    return Math.min(
        2 * mesh.box.spacing,
        Math.sqrt(ElementShape.shortestEdge(sides) * ElementShape.longestEdge(sides)));
  }

  /** Mostly away from the facet that the node faces, which thickens a sliver. */
  private boolean move(int corner, boolean otherPatches) {
    int node = mesh.corner(corner);
    double length = width(corner >> 2) * random.nextDouble(0.03, 0.4);
    mesh.facetSides(corner, sides);
    Vector3 away = Vector3.of(sides, 1).cross(Vector3.of(sides, 0)).unit();
    Vector3 step = direction(random).plus(away.times(random.nextDouble())).times(length);
    if (!Double.isFinite(step.length())) {
      return false;
    }
    int patches = otherPatches ? somePatches(corner) : mesh.patches(node);
    SurfacePoint point = finder.project(mesh.place(node).plus(step), patches, 3 * length);
    mesh.star(node, cells);
    return trial.cone(cells, point);
  }

  /** Some of those that the cell's nodes are on. */
  private int somePatches(int corner) {
    int all = mesh.touchedPatches(corner) | mesh.patches(mesh.corner(corner));
    return random.nextBoolean() ? all : all & random.nextInt();
  }

  private boolean collapse(int corner, int other) {
    mesh.star(mesh.corner(corner), cells);
    if (random.nextBoolean()) {
      return trial.cone(cells, mesh.corner(other));
    }
    TIntArrayList first = new TIntArrayList(cells);
    mesh.star(mesh.corner(other), cells);
    cells.removeAll(first);
    cells.addAll(first);
    int patches = mesh.patches(mesh.corner(corner)) | mesh.patches(mesh.corner(other));
    return trial.cone(cells, nearMiddle(corner, other, patches));
  }

  private boolean insert(int corner, int other) {
    ring(corner, other);
    return trial.cone(cells, nearMiddle(corner, other, somePatches(corner)));
  }

  private SurfacePoint nearMiddle(int corner, int other, int patches) {
    Vector3 start = mesh.place(mesh.corner(corner));
    Vector3 edge = mesh.box.between(start, mesh.place(mesh.corner(other)));
    double width = width(corner >> 2);
    Vector3 aside = direction(random).times(width * random.nextDouble(0.6));
    return finder.project(start.plus(edge.times(0.5)).plus(aside), patches, width);
  }

  /** Gives the cell, or its whole piece at a node, to the region beyond a facet, or the reverse. */
  private boolean reassign(int corner, int other) {
    if (!mesh.isSurface(corner)) {
      return false;
    }
    int facet = random.nextBoolean() ? corner : mesh.mirror(corner);
    TIntArrayList piece =
        random.nextBoolean()
            ? pinches.pieceOf(mesh.corner(other), facet >> 2)
            : new TIntArrayList(new int[] {facet >> 2});
    double volume = 0;
    for (int at = 0; at < piece.size(); at++) {
      volume += ElementShape.determinant(mesh.cellSides(piece.get(at), sides)) / 6;
    }
    return volume < MOST_REASSIGNED * Math.pow(mesh.box.spacing, 3)
        && trial.reassign(piece, mesh.region(mesh.mirror(facet) >> 2));
  }
}
