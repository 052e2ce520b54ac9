package medusa.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import medusa.work.BadInputException;

/**
 * Breaks ties so that they respect the group. One Delaunay polytope of each orbit becomes the cone
 * from one corner, its apex, over fans of its other faces.
 *
 * <p>The apex is a copy of the polytope's lowest point, so neighbors agree on the face between them
 * unless it has several copies of that point. No order of the copies can settle those in general,
 * since P212121 has none that it preserves. So their few apexes are found by backtracking. In the
 * other groups, such an order proves that the search succeeds.
 */
final class PolytopeSplitter {
  /** A polygon, with its sides. Corners are copies. */
  private record Face(Orbit orbit, List<Long> corners, Set<List<Long>> sides) {}

  /**
   * A way to split a polytope.
   *
   * @param fans the triangles into which it cuts the faces at its apex
   */
  private record Cone(long apex, List<Face> faces, List<Map.Entry<Orbit, Set<Orbit>>> fans) {}

  private final GridPoints points;
  private final Set<Orbit> polytopes = new HashSet<>();
  private final List<Orbit> simplices = new ArrayList<>();
  // By their lowest point, the polytopes that have a choice of cones.
  private final Map<Integer, List<List<Cone>>> open = new TreeMap<>();
  private final List<Cone> chosen = new ArrayList<>();
  private final Map<Orbit, Set<Orbit>> fans = new HashMap<>();

  PolytopeSplitter(GridPoints points) {
    this.points = points;
  }

  /** Takes a polytope in any triangulation, unless it has a copy of it. */
  void add(List<long[]> parts) {
    long[] corners =
        parts.size() == 1
            ? parts.get(0)
            : parts.stream().flatMapToLong(Arrays::stream).distinct().sorted().toArray();
    Orbit orbit = Orbit.of(points.group, corners);
    if (!polytopes.add(orbit)) {
      return;
    }
    if (parts.size() == 1 || points.group.dimension() == 2) {
      // A polygon's sides need no cutting, so any triangulation of it will do.
      parts.forEach(
          part -> simplices.add(parts.size() == 1 ? orbit : Orbit.of(points.group, part)));
      return;
    }
    List<Face> faces =
        faces(
            boundary(
                parts.stream()
                    .map(part -> Arrays.stream(part).sorted().boxed().toList())
                    .toList()));
    int lowest = FlatGroup.point(corners[0]);
    List<Cone> cones =
        Arrays.stream(corners)
            .filter(corner -> FlatGroup.point(corner) == lowest)
            .mapToObj(apex -> cone(apex, faces))
            .toList();
    if (cones.size() == 1) {
      choose(cones.get(0));
    } else {
      open.computeIfAbsent(lowest, point -> new ArrayList<>()).add(cones);
    }
  }

  /** The facets that only one of the simplices has. Corners ascend. */
  private static Set<List<Long>> boundary(List<List<Long>> simplices) {
    Set<List<Long>> boundary = new LinkedHashSet<>();
    for (List<Long> simplex : simplices) {
      for (int i = 0; i < simplex.size(); i++) {
        List<Long> facet = new ArrayList<>(simplex);
        facet.remove(i);
        if (!boundary.remove(facet)) {
          boundary.add(facet);
        }
      }
    }
    return boundary;
  }

  /** Joins the triangles that lie in one plane. */
  private List<Face> faces(Set<List<Long>> triangles) {
    List<Face> faces = new ArrayList<>();
    while (!triangles.isEmpty()) {
      List<Long> first = triangles.iterator().next();
      List<List<Long>> flat =
          triangles.stream()
              .filter(other -> other.stream().allMatch(corner -> isInPlane(first, corner)))
              .toList();
      flat.forEach(triangles::remove);
      List<Long> corners = flat.stream().flatMap(List::stream).distinct().toList();
      faces.add(new Face(orbit(corners.stream()), corners, boundary(flat)));
    }
    return faces;
  }

  private boolean isInPlane(List<Long> triangle, long corner) {
    long[] four = {corner, triangle.get(0), triangle.get(1), triangle.get(2)};
    return triangle.contains(corner) || CellMetric.orientation(points.edges(four)) == 0;
  }

  private Orbit orbit(Stream<Long> corners) {
    return Orbit.of(points.group, corners.mapToLong(Long::longValue).toArray());
  }

  private Cone cone(long apex, List<Face> faces) {
    return new Cone(
        apex,
        faces,
        faces.stream()
            .filter(face -> face.corners.size() > 3 && face.corners.contains(apex))
            .map(face -> Map.entry(face.orbit, fan(face, apex)))
            .toList());
  }

  /** The simplices that join some copies, the first of which is a corner, to the far sides. */
  private Stream<Orbit> joined(Face face, Long... copies) {
    return face.sides.stream()
        .filter(side -> !side.contains(copies[0]))
        .map(side -> orbit(Stream.concat(side.stream(), Stream.of(copies))));
  }

  private Set<Orbit> fan(Face face, long corner) {
    return joined(face, corner).collect(Collectors.toSet());
  }

  /** A face may also be glued to another one of its own polytope. */
  private boolean fits(Cone cone) {
    Map<Orbit, Set<Orbit>> own = new HashMap<>();
    return cone.fans.stream()
        .allMatch(
            fan ->
                fan.getValue()
                    .equals(
                        own.computeIfAbsent(
                            fan.getKey(), face -> fans.getOrDefault(face, fan.getValue()))));
  }

  /** Returns the faces that had no fan before. */
  private List<Orbit> choose(Cone cone) {
    chosen.add(cone);
    List<Orbit> settled = new ArrayList<>();
    for (var fan : cone.fans) {
      if (fans.putIfAbsent(fan.getKey(), fan.getValue()) == null) {
        settled.add(fan.getKey());
      }
    }
    return settled;
  }

  /** The polytope with the fewest choices left goes first. */
  private boolean search(List<List<Cone>> waiting) {
    if (waiting.isEmpty()) {
      return true;
    }
    List<Cone> next =
        waiting.stream()
            .min(Comparator.comparingLong(cones -> cones.stream().filter(this::fits).count()))
            .orElseThrow();
    List<List<Cone>> rest = waiting.stream().filter(cones -> cones != next).toList();
    for (Cone cone : next) {
      if (fits(cone)) {
        List<Orbit> settled = choose(cone);
        if (search(rest)) {
          return true;
        }
        chosen.remove(chosen.size() - 1);
        settled.forEach(fans::remove);
      }
    }
    return false;
  }

  /** One highest simplex of each orbit. */
  List<Orbit> finish() {
    if (!open.values().stream().allMatch(this::search)) {
      throw new BadInputException(
          "These points tie in a way for which no triangulation with the group's symmetry was"
              + " found. Move one of them slightly.");
    }
    for (Cone cone : chosen) {
      for (Face face : cone.faces) {
        if (!face.corners.contains(cone.apex)) {
          joined(face, hub(face), cone.apex).forEach(simplices::add);
        }
      }
    }
    return simplices;
  }

  /** A corner from which the face's fan spreads. */
  private long hub(Face face) {
    if (face.corners.size() == 3) {
      return face.corners.get(0);
    }
    Set<Orbit> fan = fans.computeIfAbsent(face.orbit, key -> fan(face, face.corners.get(0)));
    return face.corners.stream()
        .filter(corner -> fan(face, corner).equals(fan))
        .findFirst()
        .orElseThrow();
  }
}
