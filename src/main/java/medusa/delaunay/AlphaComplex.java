package medusa.delaunay;

import static medusa.delaunay.Triangulation.NONE;
import static medusa.delaunay.Triangulation.cellOf;
import static medusa.delaunay.Triangulation.facet;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import medusa.exact.Points;
import medusa.exact.Predicates;
import medusa.work.Internal;

/**
 * The alpha complex of points at rest, as a view of their Delaunay triangulation: the simplices
 * that are short and Gabriel, and their faces (Kerber and Edelsbrunner 2012, section 2).
 */
@Internal
public final class AlphaComplex {
  /** What an insertion takes from the complex and adds to it. Both lists are sorted. */
  public record Change(List<Simplex> lost, List<Simplex> gained) {}

  private final Triangulation mesh;
  private final Predicates predicates;
  private final VertexInserter inserter;
  private final EdgeRing ring;
  private final double diameter;
  private final int[] vertices = new int[4];

  public AlphaComplex(Triangulation mesh, Points points, double diameter) {
    this.mesh = mesh;
    this.predicates = new Predicates(points);
    this.inserter = new VertexInserter(mesh, points);
    this.ring = new EdgeRing(mesh);
    this.diameter = diameter;
  }

  /** Visits once each simplex with this many vertices, which are two or more. */
  public void forEach(int size, Consumer<Simplex> action) {
    int[] corners = new int[4];
    for (int cell = 0; cell < mesh.cellLimit(); cell++) {
      copyPoints(cell, corners);
      for (int face = 1; mesh.isUsed(cell) && face <= wholeCell(); face++) {
        if (Integer.bitCount(face) == size && hasFace(cell, face) && isFirstCoface(cell, face)) {
          action.accept(Simplex.of(corners, face));
        }
      }
    }
  }

  private void copyPoints(int cell, int[] corners) {
    mesh.copyCell(cell, corners);
    mesh.toPoints(corners, mesh.dimension() + 1);
  }

  private boolean isFirstCoface(int cell, int face) {
    if (face == wholeCell()) {
      return true;
    }
    if (Integer.bitCount(face) == mesh.dimension()) {
      return cell < cellOf(mesh.mirror(facetOf(cell, face)));
    }
    boolean first = true;
    for (int i = walkAround(cell, face) - 1; i >= 0; i--) {
      first &= cell <= cellOf(ring.triangle(i));
    }
    return first;
  }

  /** Inserts a point into the triangulation. Only faces of the cells it replaces can be lost. */
  public Change insert(int point) {
    Set<Simplex> before = facesOf(inserter.findConflicts(point));
    Set<Simplex> after = facesOf(inserter.replaceConflicts());
    return new Change(sortedDifference(before, after), sortedDifference(after, before));
  }

  private static List<Simplex> sortedDifference(Set<Simplex> all, Set<Simplex> without) {
    return all.stream().filter(simplex -> !without.contains(simplex)).sorted().toList();
  }

  private Set<Simplex> facesOf(int[] cells) {
    Set<Simplex> seen = new HashSet<>();
    Set<Simplex> members = new HashSet<>();
    int[] corners = new int[4];
    for (int cell : cells) {
      copyPoints(cell, corners);
      for (int face = 1; face <= wholeCell(); face++) {
        Simplex simplex = Simplex.of(corners, face);
        if (seen.add(simplex) && hasFace(cell, face)) {
          members.add(simplex);
        }
      }
    }
    return members;
  }

  public boolean hasCell(int cell) {
    mesh.copyCell(cell, vertices);
    return isShort(mesh.dimension() + 1);
  }

  /** A face is a bit mask of indices into the cell. */
  private boolean hasFace(int cell, int face) {
    int size = Integer.bitCount(face);
    if (size == 1) {
      return !mesh.isSentinel(mesh.vertex(cell, Integer.numberOfTrailingZeros(face)));
    }
    if (size > mesh.dimension()) {
      return hasCell(cell);
    }
    return size == mesh.dimension() ? hasFacet(facetOf(cell, face)) : hasEdge(cell, face);
  }

  public boolean hasFacet(int facet) {
    int mirror = mesh.mirror(facet);
    mesh.copyFacet(facet, vertices);
    if (mirror == NONE || !isShort(mesh.dimension())) {
      return false;
    }
    return !isAttached(facet) && !isAttached(mirror)
        || hasCell(cellOf(facet))
        || hasCell(cellOf(mirror));
  }

  private boolean isAttached(int facet) {
    mesh.copyFacet(facet, vertices);
    return isAttachedBy(mesh.dimension());
  }

  /** By the vertex that follows a short face. */
  private boolean isAttachedBy(int index) {
    return !mesh.isSentinel(vertices[index]) && predicates.attaches(vertices, index);
  }

  private boolean hasEdge(int cell, int face) {
    loadEdge(cell, face);
    if (!isShort(2)) {
      return false;
    }
    int triangles = walkAround(cell, face);
    boolean gabriel = true;
    for (int i = 0; i < triangles && gabriel; i++) {
      vertices[2] = ring.link(i);
      gabriel = !isAttachedBy(2);
    }
    boolean member = gabriel;
    for (int i = 0; i < triangles && !member; i++) {
      member = hasFacet(ring.triangle(i));
    }
    return member;
  }

  private int walkAround(int cell, int edge) {
    loadEdge(cell, edge);
    return ring.walk(cell, vertices[0], vertices[1]);
  }

  private void loadEdge(int cell, int edge) {
    vertices[0] = mesh.vertex(cell, Integer.numberOfTrailingZeros(edge));
    vertices[1] = mesh.vertex(cell, 31 - Integer.numberOfLeadingZeros(edge));
  }

  private boolean isShort(int size) {
    return !mesh.hasSentinel(vertices, size) && predicates.isShort(vertices, size, diameter);
  }

  private int facetOf(int cell, int face) {
    return facet(cell, Integer.numberOfTrailingZeros(~face));
  }

  private int wholeCell() {
    return (2 << mesh.dimension()) - 1;
  }
}
