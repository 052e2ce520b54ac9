package medusa.results.export;

import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import medusa.meshing.MeshDomain;
import medusa.meshing.MeshSpace;
import medusa.meshing.SolidMesh;
import medusa.results.ResultFile;
import medusa.tracks.TypeHues;
import medusa.voronoi.Mesh;
import medusa.work.Internal;

/** The mesh of a solid for other programs. The VTU and Gmsh files number the nodes alike. */
@Internal
public final class SolidMeshFiles {
  private SolidMeshFiles() {}

  public static List<ResultFile> of(SolidMesh mesh, MeshSpace space) {
    List<ResultFile> files = new ArrayList<>();
    files.add(PlyFile.of("surface.ply", "The surface of a solid", progress -> parts(mesh)));
    files.add(
        VtkFile.of(
            "mesh.vtu", progress -> mesh.tetrahedronCount() > 0 ? volume(mesh) : surface(mesh)));
    if (mesh.tetrahedronCount() > 0) {
      files.add(VtkFile.of("surface.vtu", progress -> surface(mesh)));
    }
    files.add(GmshFile.of("mesh.msh", mesh, space));
    return files;
  }

  /** The color of a region, from 1 up, in files and in views. */
  public static int rgb(int region) {
    return TypeHues.RGB.get((region - 1) % TypeHues.RGB.size());
  }

  /** Each region's whole surface, with its normals outward. */
  private static List<PlyFile.Part> parts(SolidMesh mesh) {
    Map<Integer, TIntArrayList> corners = new TreeMap<>();
    int[] all = mesh.triangles();
    for (int i = 0; i < mesh.triangleCount(); i++) {
      corners.computeIfAbsent(mesh.inner()[i], any -> new TIntArrayList()).add(all, 3 * i, 3);
      if (mesh.outer()[i] != MeshDomain.VOID) {
        corners
            .computeIfAbsent(mesh.outer()[i], any -> new TIntArrayList())
            .add(new int[] {all[3 * i], all[3 * i + 2], all[3 * i + 1]});
      }
    }
    List<PlyFile.Part> parts = new ArrayList<>();
    corners.forEach(
        (region, own) -> {
          int[] used = Arrays.stream(own.toArray()).sorted().distinct().toArray();
          double[] places = new double[3 * used.length];
          Arrays.setAll(places, i -> mesh.nodes()[3 * used[i / 3] + i % 3]);
          own.transformValues(node -> Arrays.binarySearch(used, node));
          parts.add(new PlyFile.Part(new Mesh(places, own.toArray()), rgb(region), region));
        });
    return parts;
  }

  private static VtkFile surface(SolidMesh mesh) {
    double[] angles = IntStream.range(0, mesh.triangleCount()).mapToDouble(mesh::angle).toArray();
    return grid(mesh, mesh.triangles(), 3)
        .withCellData(
            List.of(
                VtkFile.Array.of("region", mesh.inner()),
                VtkFile.Array.of("outer_region", mesh.outer()),
                VtkFile.Array.of("wall", mesh.walls()),
                VtkFile.Array.of("least_angle", 1, angles)));
  }

  private static VtkFile volume(SolidMesh mesh) {
    double[] angles =
        IntStream.range(0, mesh.tetrahedronCount()).mapToDouble(mesh::dihedral).toArray();
    return grid(mesh, mesh.tetrahedra(), 4)
        .withCellData(
            List.of(
                VtkFile.Array.of("region", mesh.regions()),
                VtkFile.Array.of("least_dihedral", 1, angles)));
  }

  private static VtkFile grid(SolidMesh mesh, int[] corners, int each) {
    return new VtkFile(VtkFile.Kind.SIMPLICES, mesh.nodes(), corners, each)
        .withPointData(
            mesh.periodicPairs().length == 0
                ? List.of()
                : List.of(VtkFile.Array.of("original", mesh.originals())));
  }
}
