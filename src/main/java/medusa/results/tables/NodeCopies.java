package medusa.results.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import medusa.meshing.MeshSpace;
import medusa.meshing.SolidMesh;
import medusa.space.Vector3;
import medusa.work.Internal;

/** The nodes of a mesh that are periodic copies of others. */
@Internal
public final class NodeCopies {
  private NodeCopies() {}

  /** By the x, y and z of the vector from their originals, which are whole sides of the box. */
  public static Map<List<Double>, List<Integer>> byShift(SolidMesh mesh, MeshSpace space) {
    Map<List<Double>, List<Integer>> copies = new LinkedHashMap<>();
    for (int node = 0; node < mesh.nodeCount(); node++) {
      int original = mesh.originals()[node];
      if (original != node) {
        Vector3 apart = Vector3.of(mesh.nodes(), node).minus(Vector3.of(mesh.nodes(), original));
        List<Double> shift =
            IntStream.range(0, 3)
                .mapToObj(
                    axis -> Math.round(apart.along(axis) / space.side(axis)) * space.side(axis))
                .toList();
        copies.computeIfAbsent(shift, any -> new ArrayList<>()).add(node);
      }
    }
    return copies;
  }
}
