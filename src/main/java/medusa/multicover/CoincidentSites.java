package medusa.multicover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import medusa.delaunay.SiteTriangulation;
import medusa.exact.Sites;

/**
 * Sites that coincide and have one radius. Each but the first is the rim of a sphere around their
 * center that holds those of lower rank, and no triangulation shows that interval.
 */
final class CoincidentSites {
  private record Place(double x, double y, double z, double radius) {}

  private final Sites sites;
  // Those of one place, by rank.
  private final List<List<Integer>> groups = new ArrayList<>();

  CoincidentSites(SiteTriangulation whole) {
    sites = whole.sites();
    Map<Place, List<Integer>> hidden = new HashMap<>();
    IntStream.range(sites.first(), sites.count())
        .filter(site -> !whole.hasVertex(site))
        .forEach(
            site -> hidden.computeIfAbsent(place(sites, site), p -> new ArrayList<>()).add(site));
    for (int site = sites.first(); site < sites.count() && !hidden.isEmpty(); site++) {
      List<Integer> group = whole.hasVertex(site) ? hidden.remove(place(sites, site)) : null;
      if (group != null) {
        group.add(site);
        group.sort(Comparator.comparingInt(sites::rank));
        groups.add(group);
      }
    }
  }

  /** Adding 0 turns -0.0 into 0.0, so that the two are equal as keys. */
  private static Place place(Sites sites, int site) {
    return new Place(
        sites.x(site) + 0.0, sites.y(site) + 0.0, sites.z(site) + 0.0, sites.radius(site) + 0.0);
  }

  /** Each begins with the site that is a vertex of the triangulation. */
  List<List<Integer>> groups() {
    return groups;
  }

  /** Adds those whose anchors have this depth, which is at least 1. */
  void addTo(RadiusIntervals intervals, int depth, double limit) {
    groups.removeIf(group -> group.size() <= depth || radius(group) > limit);
    for (List<Integer> group : groups) {
      int anchor = intervals.findSites(group.stream().limit(depth).mapToInt(Integer::intValue));
      intervals.add(anchor, new int[] {group.get(depth)}, 0, 1, 1, radius(group));
    }
  }

  /** The scale at which their ball is a point. It is never -0.0. */
  private double radius(List<Integer> group) {
    return 0 - sites.radius(group.get(0));
  }
}
