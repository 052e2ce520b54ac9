package medusa.results.tables;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import medusa.meshing.MeshDomain;
import medusa.meshing.MeshSpace;
import medusa.meshing.SolidMesh;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.work.Internal;

/** The measures and tables of {@code mesh}, whose columns are in {@code docs/mesh.md}. */
@Internal
public final class MeshTables {
  private static final String REGIONS = "regions";
  private static final String PAIRS = "periodic_nodes";
  public static final List<String> NAMES = List.of(REGIONS, PAIRS);

  private static final class RegionSums {
    double freeArea;
    double sharedArea;
    double wallArea;
    double volume;
    int triangles;
    int tetrahedra;
  }

  private final SolidMesh mesh;
  private final double container;
  private final double leastAngle;
  private final double leastDihedral;
  private final int euler;
  private final SortedMap<Integer, RegionSums> regions = new TreeMap<>();

  /** The volume is that of the container or the periodic box. */
  public MeshTables(SolidMesh mesh, double container) {
    this.mesh = mesh;
    this.container = container;
    leastAngle = mesh.leastAngle();
    leastDihedral = mesh.leastDihedral();
    euler = mesh.eulerCharacteristic();
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      RegionSums inner = sums(mesh.inner()[triangle]);
      double area = mesh.area(triangle);
      inner.triangles++;
      if (mesh.walls()[triangle] != SolidMesh.FREE) {
        inner.wallArea += area;
      } else if (mesh.outer()[triangle] == MeshDomain.VOID) {
        inner.freeArea += area;
      } else {
        RegionSums outer = sums(mesh.outer()[triangle]);
        inner.sharedArea += area;
        outer.sharedArea += area;
        outer.triangles++;
      }
    }
    for (int tetrahedron = 0; tetrahedron < mesh.tetrahedronCount(); tetrahedron++) {
      RegionSums own = sums(mesh.regions()[tetrahedron]);
      own.volume += mesh.volume(tetrahedron);
      own.tetrahedra++;
    }
  }

  private RegionSums sums(int region) {
    return regions.computeIfAbsent(region, any -> new RegionSums());
  }

  public SolidMesh mesh() {
    return mesh;
  }

  public double fraction() {
    return mesh.volume() / container;
  }

  public double leastAngle() {
    return leastAngle;
  }

  public double leastDihedral() {
    return leastDihedral;
  }

  public int euler() {
    return euler;
  }

  public boolean has(int region) {
    return regions.containsKey(region);
  }

  public void addSummary(Rows rows) {
    rows.text("area").measured(mesh.area()).endRow();
    rows.text("volume_fraction").measured(fraction()).endRow();
    rows.text("euler_characteristic").count(euler).endRow();
    rows.text("triangles").count(mesh.triangleCount()).endRow();
    rows.text("tetrahedra").count(mesh.tetrahedronCount()).endRow();
    rows.text("least_angle").measured(leastAngle).endRow();
    rows.text("least_dihedral").measured(leastDihedral).endRow();
    rows.text("wall_area").measured(mesh.wallArea()).endRow();
    rows.text("solid_volume").measured(mesh.volume()).endRow();
    rows.text("container_volume").measured(container).endRow();
    rows.text(REGIONS).count(regions.size()).endRow();
    rows.text("nodes").count(mesh.nodeCount()).endRow();
    rows.text("periodic_pairs").count(mesh.periodicPairs().length / 2).endRow();
    SolidMesh.Unmet unmet = mesh.unmet();
    rows.text("sharp_triangles").count(unmet.sharpTriangles()).endRow();
    rows.text("slivers").count(unmet.slivers()).endRow();
    rows.text("oversized_elements").count(unmet.oversized()).endRow();
    rows.text("pinched_nodes").count(unmet.pinchedNodes()).endRow();
    rows.text("stray_nodes").count(unmet.strayNodes()).endRow();
    rows.text("bevels").count(unmet.bevels()).endRow();
    rows.text("lost_pieces").count(unmet.lostPieces()).endRow();
    rows.text("thin_places").count(unmet.thinPlaces()).endRow();
  }

  public Table regions() {
    return new Table(
        REGIONS,
        List.of(
            "region", "free_area", "shared_area", "wall_area", "volume", "triangles", "tetrahedra"),
        rows ->
            regions.forEach(
                (region, sums) -> {
                  rows.count(region).measured(sums.freeArea).measured(sums.sharedArea);
                  rows.measured(sums.wallArea);
                  rows.measured(mesh.tetrahedronCount() > 0 ? sums.volume : Double.NaN);
                  rows.count(sums.triangles).count(sums.tetrahedra).endRow();
                }));
  }

  /** Each node that is a copy, its original, and the vector from the original to it. */
  public static Table pairs(SolidMesh mesh, MeshSpace space) {
    return new Table(
        PAIRS,
        List.of("node", "original", "dx", "dy", "dz"),
        rows ->
            NodeCopies.byShift(mesh, space)
                .forEach(
                    (shift, copies) -> {
                      for (int node : copies) {
                        rows.count(node).count(mesh.originals()[node]);
                        shift.forEach(rows::number);
                        rows.endRow();
                      }
                    }));
  }
}
