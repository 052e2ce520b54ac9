package medusa.pipeline.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import medusa.io.reading.ReadLog;
import medusa.meshing.MeshCriteria;
import medusa.meshing.SolidMesh;
import medusa.meshing.voxels.StackPieces;
import medusa.pipeline.RunLog;
import medusa.results.tables.MeshTables;
import medusa.work.Words;

/**
 * Tells what a mesh measures, and where it falls short.
 *
 * @param unit of length, or the empty string
 */
record MeshAccount(RunLog log, String unit, StackSpace space) {
  /** By this share of the rarer phase, the mesh's volume may differ from the voxels' unremarked. */
  private static final double CLOSE = 0.03;

  void tellDropped(StackPieces pieces) {
    if (pieces.changedVoxels() > 0) {
      log.say(
          "Dropped %s and filled %s, with %s in all. Each is smaller than a ball whose diameter is the size."
              .formatted(
                  Words.count(pieces.specks(), "speck"),
                  Words.count(pieces.pores(), "pore"),
                  Words.count(pieces.changedVoxels(), "voxel")));
    }
  }

  void tell(MeshTables measures, MeshCriteria criteria, boolean labels) {
    SolidMesh mesh = measures.mesh();
    String triangles = Words.count(mesh.triangleCount(), "triangle");
    log.say(
        criteria.volume()
            ? "The mesh has %s and %s. The least angle of a triangle is %s degrees, and the least dihedral angle is %s degrees."
                .formatted(
                    triangles,
                    Words.count(mesh.tetrahedronCount(), "tetrahedron", "tetrahedra"),
                    angle(measures.leastAngle()),
                    angle(measures.leastDihedral()))
            : "The mesh has %s, with a least angle of %s degrees. For tetrahedra, give --volume true."
                .formatted(triangles, angle(measures.leastAngle())));
    boolean onWalls = mesh.wallArea() > 0;
    log.say(
        "The surface has an area of %s%s.%s"
            .formatted(
                area(mesh.area()),
                onWalls ? ", without the " + area(mesh.wallArea()) + " that lie on walls" : "",
                labels ? " A face between two regions counts once." : ""));
    log.say(
        String.format(
            Locale.ROOT,
            "%s %s%% of the %s. The Euler characteristic of %s%s is %,d%s.",
            labels ? "The regions fill" : "The solid fills",
            Words.rounded(100 * measures.fraction()),
            space.periodicAxes().length() == 3 ? "box" : "space within the walls",
            labels ? "their surfaces" : "its surface",
            onWalls ? ", closed at the walls," : "",
            measures.euler(),
            labels ? " in all" : ""));
    tellUnmet(mesh.unmet(), criteria);
  }

  private void tellUnmet(SolidMesh.Unmet unmet, MeshCriteria criteria) {
    List<String> flaws = new ArrayList<>();
    String sharp = "with an angle under " + Words.exact(criteria.angle()) + " degrees";
    String flat = "with a dihedral angle under " + Words.exact(criteria.dihedral()) + " degrees";
    add(flaws, unmet.sharpTriangles(), "triangle", "triangles", sharp);
    add(flaws, unmet.slivers(), "tetrahedron", "tetrahedra", flat);
    add(flaws, unmet.oversized(), "element", "elements", "larger than the size allows");
    add(flaws, unmet.pinchedNodes(), "node", "nodes", "at which the surface is no manifold");
    add(flaws, unmet.strayNodes(), "node", "nodes", "off the image's surface");
    if (!flaws.isEmpty()) {
      log.warn(
          "Not all criteria are met. The mesh has %s. Another --size or more --smooth may help."
              .formatted(String.join("; ", flaws)));
    }
    if (unmet.bevels() > 0) {
      log.say(
          "The edges at the walls are cut off by %s."
              .formatted(Words.count(unmet.bevels(), "triangle")));
    }
    if (unmet.thinPlaces() > 0) {
      log.warn(
          "At %s, a sheet, gap or tip is too thin for the size, and is cut short or has a hole. A smaller --size keeps more."
              .formatted(Words.count(unmet.thinPlaces(), "place")));
    }
    if (unmet.lostPieces() > 0) {
      log.warn(
          "The mesh misses the middle of %s of the solid or the void, too small or thin for the size. A smaller --size keeps more."
              .formatted(Words.count(unmet.lostPieces(), "piece")));
    }
  }

  private static void add(List<String> flaws, int count, String one, String many, String flaw) {
    if (count > 0) {
      flaws.add(Words.count(count, one, many) + " " + flaw);
    }
  }

  /** Warns where the mesh has lost some of what the voxels hold. */
  void compare(MeshTables measures, double ofVoxels, Set<Integer> labels) {
    double rarer = ofVoxels < 1 ? Math.min(ofVoxels, 1 - ofVoxels) : 1;
    if (Math.abs(measures.fraction() - ofVoxels) > CLOSE * rarer) {
      log.warn(
          "The mesh fills %s%%, but the voxels of the solid fill %s%%. A smaller --size or less --smooth follows them more closely."
              .formatted(Words.rounded(100 * measures.fraction()), Words.rounded(100 * ofVoxels)));
    }
    List<String> lost =
        labels.stream().filter(label -> !measures.has(label)).map(String::valueOf).toList();
    if (!lost.isEmpty()) {
      log.warn(
          "The mesh lacks %s of %s, too small or thin for the size and the smoothing: %s."
              .formatted(lost.size(), Words.count(labels.size(), "label"), ReadLog.quote(lost)));
    }
  }

  /** Rounded down, so that an angle just below a bound does not seem to meet it. */
  private static String angle(double degrees) {
    return Words.exact(Math.floor(10 * degrees) / 10);
  }

  private String area(double value) {
    String number = StackSpace.length(value);
    return unit.isEmpty() ? number : number + " " + unit + "²";
  }
}
