package medusa.delaunay;

import static medusa.delaunay.Triangulation.NONE;
import static medusa.delaunay.Triangulation.facet;
import static medusa.delaunay.Triangulation.simplexOf;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import medusa.exact.Points;
import medusa.exact.SmallestSphere;
import medusa.work.Internal;

/**
 * The alpha complex of points at rest, as a view of their Delaunay triangulation: the simplices
 * that are short and Gabriel, and their faces (Kerber and Edelsbrunner 2012, section 2). With
 * radii, a point may be missing from it: it is hidden, or all its power cell lies outside its ball.
 */
@Internal
public final class AlphaComplex {
  /** What an insertion takes from the complex and adds to it. Both lists are sorted. */
  public record Change(List<Simplex> lost, List<Simplex> gained) {}

  private final Triangulation triangulation;
  private final SmallestSphere sphere;
  private final boolean hasRadii;
  private final VertexInserter inserter;
  private final EdgeRing ring;
  private final double diameter;
  private final int[] vertices = new int[4];

  /**
   * A point of radius r gets a ball of the squared radius r^2 + (diameter / 2)^2. A negative
   * diameter takes its square off instead.
   */
  public AlphaComplex(Triangulation triangulation, Points points, double diameter) {
    this.triangulation = triangulation;
    this.sphere = new SmallestSphere(points);
    this.hasRadii = points.hasRadii();
    this.inserter = new VertexInserter(triangulation, points);
    this.ring = new EdgeRing(triangulation);
    this.diameter = diameter;
  }

  /** Visits once each simplex with this many vertices, which are two or more. */
  public void forEach(int size, Consumer<Simplex> action) {
    boolean[] isShort = new boolean[triangulation.simplexLimit()];
    for (int simplex = 0; simplex < isShort.length; simplex++) {
      isShort[simplex] = triangulation.isUsed(simplex) && hasSimplex(simplex);
    }
    int[] faces =
        IntStream.rangeClosed(1, wholeSimplex())
            .filter(face -> Integer.bitCount(face) == size)
            .toArray();
    int[] corners = new int[4];
    for (int simplex = 0; simplex < isShort.length; simplex++) {
      if (triangulation.isUsed(simplex)) {
        int first = facetsFirstIn(simplex);
        for (int face : faces) {
          // The facets that hold a face are those opposite the vertices that it lacks.
          if ((face | first) == wholeSimplex() && isListedAt(simplex, face, isShort)) {
            copyPoints(simplex, corners);
            action.accept(Simplex.of(corners, face));
          }
        }
      }
    }
  }

  /** A bit for each facet whose other top simplex has no lower number. */
  private int facetsFirstIn(int simplex) {
    int first = 0;
    for (int i = 0; i <= triangulation.dimension(); i++) {
      int mirror = triangulation.mirror(facet(simplex, i));
      first |= mirror != NONE && simplex <= simplexOf(mirror) ? 1 << i : 0;
    }
    return first;
  }

  /**
   * Whether a face is in the complex, and this is its first top simplex. That of a short one needs
   * no further test.
   */
  private boolean isListedAt(int simplex, int face, boolean[] isShort) {
    if (face == wholeSimplex()) {
      return isShort[simplex];
    }
    if (Integer.bitCount(face) == triangulation.dimension()) {
      int facet = facetOf(simplex, face);
      int other = simplexOf(triangulation.mirror(facet));
      return other != simplex && (isShort[simplex] || isShort[other] || hasFacet(facet));
    }
    loadEdge(simplex, face);
    if (!isShort(2)) {
      return false;
    }
    boolean inShort = false;
    for (int i = walkAround(simplex, face) - 1; i >= 0; i--) {
      int around = simplexOf(ring.triangle(i));
      if (around < simplex) {
        return false;
      }
      inShort |= isShort[around];
    }
    return inShort || hasEdge(simplex, face);
  }

  private void copyPoints(int simplex, int[] corners) {
    triangulation.copySimplex(simplex, corners);
    triangulation.toPoints(corners, triangulation.dimension() + 1);
  }

  /**
   * Inserts a point into the triangulation. Only faces of the top simplices it replaces can be
   * lost.
   */
  public Change insert(int point) {
    Set<Simplex> before = facesOf(inserter.findConflicts(point));
    Set<Simplex> after = facesOf(inserter.replaceConflicts());
    return new Change(sortedDifference(before, after), sortedDifference(after, before));
  }

  private static List<Simplex> sortedDifference(Set<Simplex> all, Set<Simplex> without) {
    return all.stream().filter(member -> !without.contains(member)).sorted().toList();
  }

  private Set<Simplex> facesOf(int[] simplices) {
    Set<Simplex> seen = new HashSet<>();
    Set<Simplex> members = new HashSet<>();
    int[] corners = new int[4];
    for (int simplex : simplices) {
      copyPoints(simplex, corners);
      for (int face = 1; face <= wholeSimplex(); face++) {
        Simplex member = Simplex.of(corners, face);
        if (seen.add(member) && hasFace(simplex, face)) {
          members.add(member);
        }
      }
    }
    return members;
  }

  /** The point must have been inserted. */
  public boolean hasVertex(int point) {
    if (triangulation.isSentinel(point) || !hasRadii) {
      return !triangulation.isSentinel(point);
    }
    vertices[0] = point;
    return triangulation.hasVertex(point)
        && isShort(1)
        && (ring.findInStar(point, simplex -> isAttachedWithin(simplex, point)) == NONE
            || ring.findInStar(point, simplex -> hasEdgeAt(simplex, point)) != NONE);
  }

  /**
   * Whether the point's center lies in the power cell of another vertex of this top simplex, rather
   * than in its own.
   */
  private boolean isAttachedWithin(int simplex, int point) {
    int own = triangulation.find(simplex, point);
    vertices[0] = triangulation.vertex(simplex, own);
    for (int i = 0; i <= triangulation.dimension(); i++) {
      vertices[1] = triangulation.vertex(simplex, i);
      if (i != own && isAttachedBy(1)) {
        return true;
      }
    }
    return false;
  }

  private boolean hasEdgeAt(int simplex, int point) {
    int own = triangulation.find(simplex, point);
    for (int i = 0; i <= triangulation.dimension(); i++) {
      if (i != own && hasFace(simplex, 1 << own | 1 << i)) {
        return true;
      }
    }
    return false;
  }

  public boolean hasSimplex(int simplex) {
    triangulation.copySimplex(simplex, vertices);
    return isShort(triangulation.dimension() + 1);
  }

  /** A face is a bit mask of indices into the top simplex. */
  private boolean hasFace(int simplex, int face) {
    int size = Integer.bitCount(face);
    if (size == 1) {
      return hasVertex(triangulation.vertex(simplex, Integer.numberOfTrailingZeros(face)));
    }
    if (size > triangulation.dimension()) {
      return hasSimplex(simplex);
    }
    return size == triangulation.dimension()
        ? hasFacet(facetOf(simplex, face))
        : hasEdge(simplex, face);
  }

  public boolean hasFacet(int facet) {
    int mirror = triangulation.mirror(facet);
    triangulation.copyFacet(facet, vertices);
    if (mirror == NONE || !isShort(triangulation.dimension())) {
      return false;
    }
    return !isAttached(facet) && !isAttached(mirror)
        || hasSimplex(simplexOf(facet))
        || hasSimplex(simplexOf(mirror));
  }

  private boolean isAttached(int facet) {
    triangulation.copyFacet(facet, vertices);
    return isAttachedBy(triangulation.dimension());
  }

  /** By the vertex that follows a short face. */
  private boolean isAttachedBy(int index) {
    return !triangulation.isSentinel(vertices[index])
        && sphere.through(vertices, index).contains(vertices[index]);
  }

  private boolean hasEdge(int simplex, int face) {
    loadEdge(simplex, face);
    if (!isShort(2)) {
      return false;
    }
    int triangles = walkAround(simplex, face);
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

  private int walkAround(int simplex, int edge) {
    loadEdge(simplex, edge);
    return ring.walk(simplex, vertices[0], vertices[1]);
  }

  private void loadEdge(int simplex, int edge) {
    vertices[0] = triangulation.vertex(simplex, Integer.numberOfTrailingZeros(edge));
    vertices[1] = triangulation.vertex(simplex, 31 - Integer.numberOfLeadingZeros(edge));
  }

  private boolean isShort(int size) {
    return !triangulation.hasSentinel(vertices, size)
        && sphere.through(vertices, size).isWithin(diameter / 2);
  }

  private int facetOf(int simplex, int face) {
    return facet(simplex, Integer.numberOfTrailingZeros(~face));
  }

  private int wholeSimplex() {
    return (2 << triangulation.dimension()) - 1;
  }
}
