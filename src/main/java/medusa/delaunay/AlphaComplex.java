package medusa.delaunay;

import static medusa.delaunay.Triangulation.NONE;
import static medusa.delaunay.Triangulation.facet;
import static medusa.delaunay.Triangulation.indexOf;
import static medusa.delaunay.Triangulation.simplexOf;

import gnu.trove.list.array.TIntArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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

  /** The bit of a top simplex itself among the {@link #members}. */
  public static final int SOLID = 1 << 4;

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

  /**
   * For each top simplex, a bit for each facet that is in the complex, by its index, and {@link
   * #SOLID} if it is in the complex itself.
   */
  public byte[] members() {
    byte[] members = new byte[triangulation.simplexLimit()];
    for (int simplex = 0; simplex < members.length; simplex++) {
      if (triangulation.isUsed(simplex) && hasSimplex(simplex)) {
        members[simplex] = (byte) (SOLID | wholeSimplex());
      }
    }
    for (int simplex = 0; simplex < members.length; simplex++) {
      for (int rest = triangulation.isUsed(simplex) ? facetsFirstIn(simplex) : 0;
          rest != 0;
          rest &= rest - 1) {
        int facet = facet(simplex, Integer.numberOfTrailingZeros(rest));
        int mirror = triangulation.mirror(facet);
        if (((members[simplex] | members[simplexOf(mirror)]) & SOLID) != 0
            || isShortFacet(facet) && isGabrielFacet(facet)) {
          members[simplex] |= (byte) (1 << indexOf(facet));
          members[simplexOf(mirror)] |= (byte) (1 << indexOf(mirror));
        }
      }
    }
    return members;
  }

  /**
   * The simplices with this many vertices, which are two or more, one after another and each
   * ascending. Takes the {@link #members}.
   */
  public int[] list(int size, byte[] members) {
    int[] faces =
        IntStream.rangeClosed(1, wholeSimplex())
            .filter(face -> Integer.bitCount(face) == size)
            .toArray();
    TIntArrayList found = new TIntArrayList(members.length);
    for (int simplex = 0; simplex < members.length; simplex++) {
      if (triangulation.isUsed(simplex)) {
        listAt(simplex, faces, members, found);
      }
    }
    int[] points = found.toArray();
    triangulation.toPoints(points, points.length);
    SimplexLists.sortEach(points, size);
    return points;
  }

  private void listAt(int simplex, int[] faces, byte[] members, TIntArrayList found) {
    int first = facetsFirstIn(simplex);
    for (int face : faces) {
      // The facets that hold a face are those opposite the vertices that it lacks.
      if ((face | first) == wholeSimplex() && isListedAt(simplex, face, members)) {
        for (int rest = face; rest != 0; rest &= rest - 1) {
          found.add(triangulation.vertex(simplex, Integer.numberOfTrailingZeros(rest)));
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

  /** Whether a face is in the complex, and this is its first top simplex. */
  private boolean isListedAt(int simplex, int face, byte[] members) {
    if (face == wholeSimplex()) {
      return (members[simplex] & SOLID) != 0;
    }
    if (Integer.bitCount(face) == triangulation.dimension()) {
      return (members[simplex] & wholeSimplex() & ~face) != 0
          && simplexOf(triangulation.mirror(facetOf(simplex, face))) != simplex;
    }
    loadEdge(simplex, face);
    if (triangulation.hasSentinel(vertices, 2)) {
      return false;
    }
    int triangles = ring.walk(simplex, vertices[0], vertices[1]);
    int inTriangle = 0;
    int earlier = 0;
    for (int i = 0; i < triangles; i++) {
      earlier |= simplexOf(ring.triangle(i)) - simplex;
      inTriangle |= members[simplexOf(ring.triangle(i))] >> indexOf(ring.triangle(i));
    }
    return earlier >= 0 && ((inTriangle & 1) != 0 || isShort(2) && isGabrielEdge(triangles));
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
      if (i != own
          && !triangulation.isSentinel(vertices[1])
          && sphere.through(vertices, 1).contains(vertices[1])) {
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
    return mirror != NONE
        && isShortFacet(facet)
        && (isGabrielFacet(facet) || hasSimplex(simplexOf(facet)) || hasSimplex(simplexOf(mirror)));
  }

  private boolean isShortFacet(int facet) {
    triangulation.copyFacet(facet, vertices);
    return isShort(triangulation.dimension());
  }

  /** For the facet that was just found short. */
  private boolean isGabrielFacet(int facet) {
    return !isInside(triangulation.apex(facet)) && !isInside(triangulation.beyond(facet));
  }

  /** For the edge that was just found short and walked around. */
  private boolean isGabrielEdge(int triangles) {
    for (int i = 0; i < triangles; i++) {
      if (isInside(ring.link(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean isInside(int vertex) {
    return !triangulation.isSentinel(vertex) && sphere.contains(vertex);
  }

  private boolean hasEdge(int simplex, int face) {
    loadEdge(simplex, face);
    if (!isShort(2)) {
      return false;
    }
    int triangles = ring.walk(simplex, vertices[0], vertices[1]);
    boolean member = isGabrielEdge(triangles);
    for (int i = 0; i < triangles && !member; i++) {
      member = hasFacet(ring.triangle(i));
    }
    return member;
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
