package medusa.meshing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import medusa.space.Vector3;
import medusa.work.Progress;

/** Checks a mesh by the definitions, from its arrays alone. */
final class MeshChecks {
  private static final int[][] FACES = {{1, 2, 3}, {0, 3, 2}, {0, 1, 3}, {0, 2, 1}};

  private final SolidMesh mesh;
  private final MeshSpace space;
  private final MeshCriteria criteria;

  private MeshChecks(SolidMesh mesh, MeshSpace space, MeshCriteria criteria) {
    this.mesh = mesh;
    this.space = space;
    this.criteria = criteria;
  }

  /** The mesh, once it has passed. */
  static SolidMesh meshed(MeshDomain domain, MeshSpace space, MeshCriteria criteria) {
    SolidMesh mesh = Mesher.mesh(domain, space, criteria, 1L << 31, Progress.NONE);
    SolidMesh.Unmet unmet = mesh.unmet();
    assertEquals(
        new SolidMesh.Unmet(0, 0, 0, 0, 0, unmet.bevels(), unmet.lostPieces(), unmet.thinPlaces()),
        unmet);
    MeshChecks checks = new MeshChecks(mesh, space, criteria);
    checks.surfacesAreClosedManifolds();
    checks.trianglesAreShapely();
    checks.nodesLieOnTheSurface(domain);
    checks.copiesDifferByPeriods();
    if (criteria.volume()) {
      checks.tetrahedraAreShapely();
      checks.tetrahedraFillTheSurfaces();
    }
    return mesh;
  }

  static Vector3 corner(SolidMesh mesh, int triangle, int index) {
    return Vector3.of(mesh.nodes(), mesh.triangles()[3 * triangle + index % 3]);
  }

  /** A region and three original nodes, turned so that the lowest comes first. */
  private List<Integer> face(int region, int... nodes) {
    List<Integer> own = IntStream.of(nodes).mapToObj(node -> mesh.originals()[node]).toList();
    int first = own.indexOf(Collections.min(own));
    return List.of(region, own.get(first), own.get((first + 1) % 3), own.get((first + 2) % 3));
  }

  /** Each triangle from both sides. */
  private Set<List<Integer>> faces() {
    Set<List<Integer>> faces = new HashSet<>();
    int[] nodes = mesh.triangles();
    for (int at = 0; at < nodes.length; at += 3) {
      assertTrue(faces.add(face(mesh.inner()[at / 3], nodes[at], nodes[at + 1], nodes[at + 2])));
      assertTrue(faces.add(face(mesh.outer()[at / 3], nodes[at], nodes[at + 2], nodes[at + 1])));
    }
    return faces;
  }

  /** Around each node, a region's triangles form one ring that turns one way. */
  private void surfacesAreClosedManifolds() {
    Map<List<Integer>, Map<Integer, Integer>> rings = new HashMap<>();
    for (List<Integer> face : faces()) {
      for (int i = 0; i < 3; i++) {
        assertNull(
            rings
                .computeIfAbsent(List.of(face.get(0), face.get(1 + i)), key -> new HashMap<>())
                .put(face.get(1 + (i + 1) % 3), face.get(1 + (i + 2) % 3)));
      }
    }
    for (Map<Integer, Integer> ring : rings.values()) {
      Integer node = ring.keySet().iterator().next();
      for (int left = ring.size(); left > 0; left--) {
        node = ring.remove(node);
        assertTrue(node != null);
      }
    }
  }

  private static double degrees(Vector3 one, Vector3 other) {
    return Math.toDegrees(Math.acos(one.unit().dot(other.unit())));
  }

  private void trianglesAreShapely() {
    double least = 180;
    for (int at = 0; at < 3 * mesh.triangleCount(); at++) {
      Vector3 tip = corner(mesh, at / 3, at);
      Vector3 one = corner(mesh, at / 3, at + 1);
      Vector3 other = corner(mesh, at / 3, at + 2);
      double angle = degrees(one.minus(tip), other.minus(tip));
      least = Math.min(least, angle);
      double diameter = one.minus(other).length() / Math.sin(Math.toRadians(angle));
      assertTrue(diameter <= 2 * criteria.size() * (1 + 1e-9));
    }
    assertTrue(least >= criteria.angle(), "an angle of " + least);
    assertEquals(least, mesh.leastAngle(), 1e-6);
  }

  private void nodesLieOnTheSurface(MeshDomain domain) {
    for (int at = 0; at < 3 * mesh.triangleCount(); at++) {
      Vector3 node = corner(mesh, at / 3, at);
      int wall = mesh.walls()[at / 3];
      if (wall != SolidMesh.FREE) {
        assertTrue(isOnWall(node, wall));
      } else if (IntStream.rangeClosed(0, MeshSpace.TUBE).noneMatch(any -> isOnWall(node, any))) {
        assertTrue(hasOtherRegionNear(domain, node), () -> node + " is off the surface");
      }
    }
  }

  private boolean hasOtherRegionNear(MeshDomain domain, Vector3 node) {
    Set<Integer> regions = new HashSet<>();
    for (int i = 0; i < 27 && regions.size() < 2; i++) {
      int[] steps = {i % 3 - 1, i / 3 % 3 - 1, i / 9 - 1};
      double[] probe = new double[3];
      for (int axis = 0; axis < 3; axis++) {
        double own = node.along(axis) + steps[axis] * 1e-4 * criteria.size() - space.low()[axis];
        double turns = space.periodic()[axis] ? Math.floor(own / space.side(axis)) : 0;
        probe[axis] = space.low()[axis] + own - turns * space.side(axis);
      }
      regions.add(domain.region(probe[0], probe[1], probe[2]));
    }
    return regions.size() > 1;
  }

  private boolean isOnWall(Vector3 node, int wall) {
    MeshSpace.Tube tube = space.tube();
    if (wall < MeshSpace.TUBE) {
      return !space.periodic()[wall / 2]
          && node.along(wall / 2) == (wall % 2 == 0 ? space.low() : space.high())[wall / 2];
    }
    return tube != null
        && Math.abs(
                node.minus(Vector3.of(tube.center(), 0)).with(tube.axis(), 0).length()
                    - tube.radius())
            < 1e-9 * tube.radius();
  }

  private void copiesDifferByPeriods() {
    int[] pairs = mesh.periodicPairs();
    for (int at = 0; at < pairs.length; at += 2) {
      assertEquals(pairs[at + 1], mesh.originals()[pairs[at + 1]]);
      Vector3 shift =
          Vector3.of(mesh.nodes(), pairs[at]).minus(Vector3.of(mesh.nodes(), pairs[at + 1]));
      assertTrue(shift.length() > 0);
      for (int axis = 0; axis < 3; axis++) {
        double periods = shift.along(axis) / space.side(axis);
        assertEquals(space.periodic()[axis] ? Math.rint(periods) : 0, periods, 1e-12);
      }
    }
  }

  private Vector3 node(int cell, int index) {
    return Vector3.of(mesh.nodes(), mesh.tetrahedra()[4 * cell + index]);
  }

  private void tetrahedraAreShapely() {
    double least = 180;
    double sum = 0;
    for (int cell = 0; cell < mesh.tetrahedronCount(); cell++) {
      Vector3[] normals = new Vector3[4];
      for (int i = 0; i < 4; i++) {
        Vector3 base = node(cell, FACES[i][0]);
        normals[i] = node(cell, FACES[i][1]).minus(base).cross(node(cell, FACES[i][2]).minus(base));
        for (int j = 0; j < i; j++) {
          least = Math.min(least, 180 - degrees(normals[i], normals[j]));
        }
      }
      double volume = normals[0].dot(node(cell, 1).minus(node(cell, 0))) / 6;
      assertTrue(volume > 0);
      sum += volume;
    }
    assertTrue(least >= criteria.dihedral(), "a dihedral angle of " + least);
    assertEquals(least, mesh.leastDihedral(), 1e-6);
    assertEquals(1, sum / mesh.volume(), 1e-8);
    for (int axis = 0; axis < 3; axis++) {
      if (!space.periodic()[axis]) {
        assertEquals(1, enclosed(axis) / sum, 1e-8);
      }
    }
  }

  /** By the divergence theorem, along an axis that does not repeat. */
  private double enclosed(int axis) {
    double sum = 0;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      Vector3 a = corner(mesh, triangle, 0);
      Vector3 b = corner(mesh, triangle, 1);
      Vector3 c = corner(mesh, triangle, 2);
      double height = a.plus(b).plus(c).along(axis) / 3 - space.low()[axis];
      double shadow = b.minus(a).cross(c.minus(a)).along(axis) / 2;
      sum += mesh.outer()[triangle] == MeshDomain.VOID ? height * shadow : 0;
    }
    return sum;
  }

  /** The faces that no other tetrahedron of the region has are just its triangles. */
  private void tetrahedraFillTheSurfaces() {
    Set<List<Integer>> open = new HashSet<>();
    int[] nodes = mesh.tetrahedra();
    for (int at = 0; at < nodes.length; at++) {
      int[] own = FACES[at % 4];
      int a = nodes[at - at % 4 + own[0]];
      int b = nodes[at - at % 4 + own[1]];
      int c = nodes[at - at % 4 + own[2]];
      if (!open.remove(face(mesh.regions()[at / 4], a, c, b))) {
        assertTrue(open.add(face(mesh.regions()[at / 4], a, b, c)));
      }
    }
    Set<List<Integer>> faces = faces();
    faces.removeIf(face -> face.get(0) == MeshDomain.VOID);
    assertTrue(faces.equals(open));
  }
}
