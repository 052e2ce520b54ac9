package medusa.results.export;

import java.util.List;
import java.util.Map;
import medusa.results.ResultFile;
import medusa.voronoi.Mesh;
import medusa.work.Internal;

/** The medusa's solid, as PLY and as VTK. */
@Internal
public final class SolidFiles {
  private SolidFiles() {}

  /** A little more than both files take. */
  public static double bytes(Map<String, Mesh> meshes) {
    double vertex = PlyFile.VERTEX_BYTES + MovieShapes.VTK_VERTEX_BYTES;
    double triangle = PlyFile.FACE_BYTES + MovieShapes.VTK_TRIANGLE_BYTES;
    return meshes.values().stream()
        .mapToDouble(mesh -> MovieShapes.bytes(mesh, vertex, triangle))
        .sum();
  }

  /** Takes a mesh for each type, and one under another name for what joins different types. */
  public static List<ResultFile> of(Map<String, Mesh> meshes, MeshLegend legend) {
    List<String> types = meshes.keySet().stream().sorted().toList();
    List<PlyFile.Part> parts =
        types.stream()
            .map(type -> new PlyFile.Part(meshes.get(type), legend.rgb(type), legend.number(type)))
            .toList();
    return List.of(
        PlyFile.of("solid.ply", "The solid in space and time", progress -> parts),
        VtkFile.of(
            "solid.vtp",
            progress ->
                new VtkShapes(legend).solid(types.stream().map(meshes::get).toList(), types)));
  }
}
