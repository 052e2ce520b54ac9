package medusa.imagej.viewer;

import java.awt.Color;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import medusa.meshing.SolidMesh;
import medusa.results.export.SolidMeshFiles;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.work.Words;

/** Draws a mesh to the right of its image. A cut takes the same from both, and bares tetrahedra. */
final class MeshDrawing implements ParticleDrawing {
  private static final Color EDGES = new Color(0x102030);

  /** With more triangles than this, their edges would cover them and start switched off. */
  private static final int MOST_OUTLINED = 30_000;

  /** Between the image and the mesh, as a share of the image's width. */
  private static final double GAP = 0.1;

  /** The faces of a tetrahedron of positive volume, counterclockwise from outside. */
  private static final int[][] FACES = {{0, 2, 1}, {0, 1, 3}, {0, 3, 2}, {1, 2, 3}};

  private final MeshedImage meshed;
  private final SolidMesh mesh;
  private final Vector3 shift;
  private final BoundingBox box;
  private final BoundingBox bounds;

  MeshDrawing(MeshedImage meshed) {
    this.meshed = meshed;
    mesh = meshed.mesh();
    BoundingBox edge = meshed.edge();
    BoundingBox own =
        BoundingBox.of(List.of(mesh.nodes(), meshed.space().low(), meshed.space().high()));
    shift = new Vector3(edge.high()[0] + GAP * edge.side(0) - own.low()[0], 0, 0);
    box = shifted(new BoundingBox(meshed.space().low(), meshed.space().high()));
    bounds =
        BoundingBox.of(List.of(edge.low(), edge.high(), shifted(own).low(), shifted(own).high()));
  }

  private BoundingBox shifted(BoundingBox own) {
    return BoundingBox.between(own.min().plus(shift), own.max().plus(shift));
  }

  @Override
  public List<Key> keys() {
    return List.of(
        new Key(ScenePart.SHAPE, new Color(SolidMeshFiles.rgb(mesh.inner()[0])), true),
        new Key(ScenePart.SHAPE_EDGES, EDGES, mesh.triangleCount() <= MOST_OUTLINED),
        new Key(ScenePart.BOX, BoxLines.COLOR, true));
  }

  @Override
  public BoundingBox bounds() {
    return bounds;
  }

  @Override
  public void draw(
      int frameIndex, Set<ScenePart> on, Predicate<Vector3> kept, ScenePicture picture) {
    BitSet cut = new BitSet();
    IntStream.range(0, mesh.nodeCount())
        .filter(node -> !kept.test(meshed.node(node)))
        .forEach(cut::set);
    for (int i = 0; i < mesh.triangleCount(); i++) {
      int[] corners = Arrays.copyOfRange(mesh.triangles(), 3 * i, 3 * i + 3);
      if (Arrays.stream(corners).noneMatch(cut::get)) {
        face(corners, mesh.inner()[i], mesh.walls()[i] != SolidMesh.FREE, on, picture);
      }
    }
    drawBared(cut, on, picture);
    if (on.contains(ScenePart.BOX)) {
      BoxLines.draw(box, picture.part(ScenePart.BOX));
      BoxLines.draw(meshed.edge(), picture.part(ScenePart.BOX));
    }
  }

  /** The faces of whole tetrahedra that the cut or a periodic border may have laid open. */
  private void drawBared(BitSet cut, Set<ScenePart> on, ScenePicture picture) {
    BitSet open = new BitSet();
    Arrays.stream(mesh.periodicPairs()).forEach(open::set);
    int[] all = mesh.tetrahedra();
    BitSet gone = new BitSet();
    IntStream.range(0, all.length).filter(at -> cut.get(all[at])).forEach(at -> gone.set(at / 4));
    IntStream.range(0, all.length).filter(at -> gone.get(at / 4)).forEach(at -> open.set(all[at]));
    for (int i = gone.nextClearBit(0); i < mesh.tetrahedronCount(); i = gone.nextClearBit(i + 1)) {
      for (int[] face : FACES) {
        int[] corners = {all[4 * i + face[0]], all[4 * i + face[1]], all[4 * i + face[2]]};
        if (open.get(corners[0]) && open.get(corners[1]) && open.get(corners[2])) {
          face(corners, mesh.regions()[i], true, on, picture);
        }
      }
    }
  }

  /** A face that shows the inside of a region is paler than its surface. */
  private void face(
      int[] corners, int region, boolean inside, Set<ScenePart> on, ScenePicture picture) {
    Vector3 a = meshed.node(corners[0]).plus(shift);
    Vector3 b = meshed.node(corners[1]).plus(shift);
    Vector3 c = meshed.node(corners[2]).plus(shift);
    if (on.contains(ScenePart.SHAPE)) {
      int rgb = SolidMeshFiles.rgb(region);
      int halfwayToWhite = (rgb >> 1 & 0x7F7F7F) + 0x808080;
      picture.part(ScenePart.SHAPE).triangle(a, b, c, new Color(inside ? halfwayToWhite : rgb));
    }
    if (on.contains(ScenePart.SHAPE_EDGES)) {
      ColoredMesh lines = picture.part(ScenePart.SHAPE_EDGES);
      Color color = on.contains(ScenePart.SHAPE) ? EDGES : new Color(SolidMeshFiles.rgb(region));
      lines.line(a, b, color);
      lines.line(b, c, color);
      lines.line(c, a, color);
    }
  }

  @Override
  public String caption(int frameIndex, Set<ScenePart> on) {
    return "The mesh, beside its image: %s%s. Pale faces lie on walls or cuts."
        .formatted(
            Words.count(mesh.triangleCount(), "triangle"),
            mesh.tetrahedronCount() == 0
                ? ""
                : " and " + Words.count(mesh.tetrahedronCount(), "tetrahedron", "tetrahedra"));
  }
}
