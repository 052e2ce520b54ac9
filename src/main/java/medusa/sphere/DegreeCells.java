package medusa.sphere;

import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import medusa.work.Progress;
import medusa.work.UnionFind;

/**
 * The Voronoi diagram of degree k. In each of its convex cells, one site is the kth nearest and the
 * same others are nearer. Cells are found by going from one to the next. Of axes, one of each two
 * opposite cells is kept, and a side that leads to the other is glued with a twist.
 *
 * <p>Sides are numbered cell by cell, all in one sense, and each also names the corner at its
 * start.
 */
final class DegreeCells {
  private final SphereTriangulation hull;
  private final Directions sites;
  private final List<Key> keys = new ArrayList<>();
  private final TIntArrayList starts = new TIntArrayList();
  // For each side: its cell, the site that ties there, and twice the cell beyond, plus any twist.
  private final TIntArrayList cells = new TIntArrayList();
  private final TIntArrayList rivals = new TIntArrayList();
  private final TIntArrayList beyond = new TIntArrayList();
  private final BitSet inner = new BitSet();
  // The last cell that took each site as a candidate, plus 1.
  private final int[] marks;

  /** A cell, by its site and the sorted nearer ones, with a site that is known to give a side. */
  private record Key(int site, int[] nearer, int rival) {
    boolean isNearer(int other) {
      return Arrays.binarySearch(nearer, other) >= 0;
    }

    Key across(int other) {
      int at = Arrays.binarySearch(nearer, other);
      int[] changed = nearer;
      if (at >= 0) {
        changed = nearer.clone();
        changed[at] = site;
        Arrays.sort(changed);
      }
      return new Key(other, changed, site);
    }

    Key opposite() {
      return new Key(site ^ 1, Arrays.stream(nearer).map(other -> other ^ 1).toArray(), rival ^ 1);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && site == key.site && Arrays.equals(nearer, key.nearer);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(nearer) * 0x9E3779B9 + site;
    }
  }

  /** Degree 1 of a triangulation that has triangles, and all points as vertices. */
  DegreeCells(SphereTriangulation hull, Progress progress) {
    // The first half-edge is never the diagonal of two axes.
    this(hull, new Key(hull.origin(0), new int[0], hull.target(0)), progress);
  }

  private DegreeCells(SphereTriangulation hull, Key first, Progress progress) {
    this.hull = hull;
    sites = hull.directions();
    marks = new int[sites.siteCount()];
    Map<Key, Integer> numbers = new HashMap<>();
    number(first, numbers);
    for (int cell = 0; cell < keys.size(); cell++) {
      progress.checkCanceled();
      starts.add(rivals.size());
      Key key = keys.get(cell);
      int[] candidates = candidates(key, cell + 1);
      int side = signed(key, key.rival());
      do {
        int rival = unsigned(side);
        inner.set(rivals.size(), side >= 0);
        cells.add(cell);
        rivals.add(rival);
        beyond.add(number(key.across(rival), numbers));
        side = following(key.site(), side, candidates);
      } while (unsigned(side) != key.rival());
    }
    starts.add(rivals.size());
  }

  /** The next degree, which must not exceed the number of points. */
  Function<Progress, DegreeCells> deeper() {
    int side = inner.nextClearBit(0);
    Key key = keys.get(cells.get(side));
    int[] nearer =
        IntStream.concat(Arrays.stream(key.nearer()), IntStream.of(key.site())).toArray();
    Arrays.sort(nearer);
    Key first = new Key(rivals.get(side), nearer, key.site());
    // The function does not keep this degree in memory.
    SphereTriangulation own = hull;
    return progress -> new DegreeCells(own, first, progress);
  }

  private int number(Key key, Map<Key, Integer> numbers) {
    int twist = sites.areAxes() ? key.site() & 1 : 0;
    Key kept = twist == 0 ? key : key.opposite();
    Integer known = numbers.putIfAbsent(kept, keys.size());
    if (known == null) {
      keys.add(kept);
    }
    return 2 * (known == null ? keys.size() - 1 : known) + twist;
  }

  /** A nearer site stays as it is, and a farther one is complemented. */
  private static int signed(Key key, int site) {
    return key.isNearer(site) ? site : ~site;
  }

  private static int unsigned(int site) {
    return site < 0 ? ~site : site;
  }

  /**
   * The signed sites that may give a side. The next nearest is a Delaunay neighbor of one so far.
   */
  private int[] candidates(Key key, int mark) {
    TIntArrayList found = new TIntArrayList(key.nearer());
    int[] members = Arrays.copyOf(key.nearer(), key.nearer().length + 1);
    members[members.length - 1] = key.site();
    for (int member : members) {
      marks[member] = mark;
      if (sites.areAxes()) {
        // The far end of a near axis bounds nothing, and leaving it out leaves no ties.
        marks[member ^ 1] = mark;
      }
    }
    if (sites.areAxes() && members.length == sites.size()) {
      found.add(~(key.site() ^ 1));
    }
    for (int member : members) {
      for (int edge : hull.around(member)) {
        if (marks[hull.target(edge)] != mark) {
          marks[hull.target(edge)] = mark;
          found.add(~hull.target(edge));
        }
      }
    }
    return found.toArray();
  }

  /** A step of gift wrapping: the candidate that first ends a side. */
  private int following(int site, int side, int[] candidates) {
    int best = side;
    for (int other : candidates) {
      if (other != side && (best == side || cutsCorner(site, side, best, other))) {
        best = other;
      }
    }
    return best;
  }

  private boolean cutsCorner(int site, int side, int next, int other) {
    int sign = CapTests.inCap(sites, site, unsigned(side), unsigned(next), unsigned(other));
    return (side ^ next ^ other) < 0 ? sign > 0 : sign < 0;
  }

  Directions sites() {
    return sites;
  }

  int degree() {
    return keys.get(0).nearer().length + 1;
  }

  int size() {
    return keys.size();
  }

  int site(int cell) {
    return keys.get(cell).site();
  }

  /** A cell's first side, and for the cell after the last, the number of sides. */
  int start(int cell) {
    return starts.get(cell);
  }

  int next(int side) {
    int cell = cells.get(side);
    return side + 1 < start(cell + 1) ? side + 1 : start(cell);
  }

  private int previous(int side) {
    int cell = cells.get(side);
    return side > start(cell) ? side - 1 : start(cell + 1) - 1;
  }

  boolean isTwisted(int side) {
    return beyond.get(side) % 2 == 1;
  }

  /** The same side in the cell beyond. Unless it is twisted, it runs the other way. */
  int mate(int side) {
    int rival = site(cells.get(side)) ^ beyond.get(side) & 1;
    return rivals.indexOf(start(beyond.get(side) / 2), rival);
  }

  Bisector bisector(int side) {
    return Bisector.of(sites, site(cells.get(side)), rivals.get(side));
  }

  /** The cap about the corner at a side's start. */
  Circumcap corner(int side) {
    int before = previous(side);
    int site = site(cells.get(side));
    return inner.get(before) == inner.get(side)
        ? Circumcap.of(sites, site, rivals.get(before), rivals.get(side))
        : Circumcap.of(sites, site, rivals.get(side), rivals.get(before));
  }

  /** 1 if a side passes its bisector's middle, -1 if it passes the opposite point, and else 0. */
  int passes(int side) {
    return (admitsMiddle(side, previous(side)) + admitsMiddle(side, next(side))) / 2;
  }

  private int admitsMiddle(int side, int end) {
    int site = site(cells.get(side));
    int sign = CapTests.inSmallestCap(sites, site, rivals.get(side), rivals.get(end));
    return inner.get(end) ? sign : -sign;
  }

  /** The number of cells of order k, in each of which the k nearest sites are the same. */
  int regions() {
    UnionFind regions = new UnionFind(size());
    inner.stream().forEach(side -> regions.join(cells.get(side), beyond.get(side) / 2));
    return (int) IntStream.range(0, size()).filter(regions::isRoot).count();
  }
}
