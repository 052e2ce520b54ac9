package medusa.imagej.viewer;

import java.awt.Color;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import medusa.analysis.grains.GrainColors;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.spacetime.Snapshot;
import medusa.spacetime.Snapshot.Cell;
import medusa.spacetime.solid.MedusaSolid;
import medusa.voronoi.Mesh;
import medusa.work.Words;

/**
 * Draws the layers of one picture of the tissue. A cut removes whole cells, so that every mesh
 * stays closed.
 */
final class TissueDrawing {
  /** Voronoi cells are drawn at this scale about their centers, so that gaps outline them. */
  static final double CELL_SCALE = 0.95;

  /** Above this, Voronoi cells that others hide from all sides are left out. */
  static final int MOST_BURIED_CELLS = 3000;

  /**
   * The triangles of a Voronoi cell's round part are all farther than this many radii from its
   * center. Those are shaded smoothly.
   */
  private static final double FACET_DISTANCE = 0.98;

  private static final double DIMMED = 0.4;

  /** Less dim, since the user looks for the next cell to click. */
  private static final double BESIDE_SELECTION = 0.7;

  private final TissueAtTime tissue;
  private final List<Cell> cells;
  private final ViewState view;
  private final TypeRows rows;
  private final ScenePicture picture;
  private final BitSet kept;
  private final BitSet members;
  private final BitSet inner;

  /** Or -1. */
  private final int selected;

  private final boolean hasLight;
  private final double centerRadius;

  /** Null unless the cells are particles in the colors of a measure. */
  private final GrainColors colors;

  private final Map<String, GrainColors.Ball> balls;

  TissueDrawing(
      TissueAtTime tissue, ViewState view, Focus.State state, TypeRows rows, BoundingBox bounds) {
    this.tissue = tissue;
    this.view = view;
    this.rows = rows;
    cells = tissue.cells();
    colors = state.colorsOrNull();
    balls = colors == null ? Map.of() : colors.at(state.time());
    double[] places =
        cells.stream().mapToDouble(cell -> cell.center().along(view.cut().axis())).toArray();
    picture = new ScenePicture(bounds, view.cut().plane(places));
    kept = where(cell -> places[cell] >= picture.cutPlane());
    members = named(state.light().members());
    selected = named(Set.of(state.selected())).nextSetBit(0);
    inner = named(state.light().inner());
    hasLight = !members.isEmpty() || !inner.isEmpty() || selected >= 0;
    // Small enough to see between the cells, and large enough to be seen.
    centerRadius = Math.max(tissue.spacing() / 7, bounds.size().length() / 1000);
  }

  private BitSet where(IntPredicate holds) {
    BitSet found = new BitSet();
    IntStream.range(0, cells.size()).filter(holds).forEach(found::set);
    return found;
  }

  private BitSet named(Set<String> tracks) {
    return where(cell -> tracks.contains(cells.get(cell).track()));
  }

  private BitSet showing(Layer layer) {
    return where(cell -> kept.get(cell) && view.shows(rows.of(cells.get(cell).type()), layer));
  }

  /** A type's color, which is dimmed while any cells are lit. */
  private Color color(String type) {
    return dimmed(rows.color(type));
  }

  private Color dimmed(Color color) {
    return TypeColors.blend(
        Color.BLACK,
        color,
        !hasLight ? 1 : members.isEmpty() && inner.isEmpty() ? BESIDE_SELECTION : DIMMED);
  }

  ScenePicture picture() {
    return picture;
  }

  void centers(SphereMesh sphere) {
    // In an image, a ball must not hide the nucleus that it marks.
    double radius = hasLight || view.image() ? centerRadius / 2 : centerRadius;
    for (int cell : showing(Layer.CENTERS).stream().toArray()) {
      ball(cell, ScenePart.CENTERS, sphere, radius, color(cells.get(cell).type()));
    }
  }

  private void ball(int cell, ScenePart part, SphereMesh sphere, double radius, Color color) {
    picture.draw(
        cells.get(cell), part, mesh -> sphere.addTo(mesh, tissue.center(cell), radius, color));
  }

  void tracks(Trails trails) {
    List<Cell> heads = showing(Layer.TRACKS).stream().mapToObj(cells::get).toList();
    heads.forEach(head -> picture.draw(head, ScenePart.TRACKS, none -> {}));
    trails.draw(heads, tissue.complex().time(), picture.part(ScenePart.TRACKS));
  }

  void complex() {
    if (view.on().stream().noneMatch(on -> on.layer() == Layer.COMPLEX)) {
      return;
    }
    showing(Layer.COMPLEX).stream()
        .forEach(cell -> picture.draw(cells.get(cell), ScenePart.EDGES, none -> {}));
    Snapshot left =
        new Snapshot(
            0,
            0,
            cells,
            new double[cells.size()],
            keptSimplices(1),
            keptSimplices(2),
            keptSimplices(3));
    int[] edges = left.simplices(1);
    for (int at = 0; at < edges.length; at += 2) {
      String type = typeOf(edges[at], edges[at + 1]);
      if (view.shows(rows.of(type), Layer.COMPLEX)) {
        for (Vector3[] ends : tissue.copies(edges[at], edges[at + 1])) {
          picture.part(ScenePart.EDGES).line(ends[0], ends[1], color(type));
        }
      }
    }
    for (int[] corners : ComplexBoundary.of(left, tissue.lattice())) {
      String type = typeOf(corners);
      if (view.shows(rows.of(type), Layer.COMPLEX)) {
        for (Vector3[] at : tissue.copies(corners)) {
          picture.part(ScenePart.COMPLEX_SURFACE).triangle(at[0], at[1], at[2], color(type));
        }
      }
    }
  }

  private int[] keptSimplices(int dimension) {
    int[] all = tissue.complex().simplices(dimension);
    int size = dimension + 1;
    int count = 0;
    for (int at = 0; at < all.length; at += size) {
      if (Arrays.stream(all, at, at + size).allMatch(kept::get)) {
        System.arraycopy(all, at, all, count, size);
        count += size;
      }
    }
    return Arrays.copyOf(all, count);
  }

  private String typeOf(int... simplex) {
    return ComplexBoundary.isOneType(cells, simplex)
        ? cells.get(simplex[0]).type()
        : MedusaSolid.MIXED;
  }

  /** A cell is translucent where it would hide another layer of its own type, or lit cells. */
  void cells(boolean flat, SphereMesh sphere) {
    BitSet shown = showing(Layer.CELLS);
    BitSet opaque = (BitSet) shown.clone();
    for (Layer within : List.of(Layer.CENTERS, Layer.TRACKS, Layer.COMPLEX)) {
      opaque.andNot(showing(within));
    }
    if (hasLight || flat && view.image()) {
      opaque.clear();
    }
    if (colors != null) {
      particles(shown, opaque, sphere);
      return;
    }
    BitSet exposed = flat || cells.size() <= MOST_BURIED_CELLS ? shown : exposed(shown, opaque);
    for (int cell : exposed.stream().toArray()) {
      ScenePart part = opaque.get(cell) ? ScenePart.CELLS : ScenePart.CLEAR_CELLS;
      Color color = color(cells.get(cell).type());
      picture.draw(cells.get(cell), part, shapes -> voronoiCell(cell, flat, shapes, color));
    }
  }

  /** Those without a value lie at the image's border, and would hide the others. */
  private void particles(BitSet shown, BitSet opaque, SphereMesh sphere) {
    boolean measured = balls.values().stream().anyMatch(ball -> !Double.isNaN(ball.value()));
    for (int cell : shown.stream().toArray()) {
      GrainColors.Ball ball = balls.get(cells.get(cell).track());
      if (ball != null && !(measured && Double.isNaN(ball.value()))) {
        ScenePart part = opaque.get(cell) ? ScenePart.CELLS : ScenePart.CLEAR_CELLS;
        ball(cell, part, sphere, ball.radius(), dimmed(new Color(colors.rgb(ball.value()))));
      }
    }
    picture.setSelection(
        measured ? "Particles without a value are left out." : "No particle has a value here.");
  }

  /**
   * The cells that may be visible: those that touch the outside, a cell across the box, or a cell
   * that is drawn in another way or not at all.
   */
  private BitSet exposed(BitSet shown, BitSet opaque) {
    BitSet exposed = where(cell -> shown.get(cell) && tissue.hasFreeSurface(cell));
    int[] edges = tissue.edges();
    for (int end = 0; end < edges.length; end++) {
      int cell = edges[end];
      // The ends of an edge are at 2i and 2i + 1, so end ^ 1 is the other end.
      int other = edges[end ^ 1];
      if (shown.get(cell)
          && (!shown.get(other)
              || opaque.get(cell) != opaque.get(other)
              || tissue.areApart(cell, other))) {
        exposed.set(cell);
      }
    }
    return exposed;
  }

  private void voronoiCell(int cell, boolean flat, ColoredMesh shapes, Color color) {
    Mesh mesh = tissue.voronoiCell(cell);
    Vector3 center = tissue.center(cell);
    Vector3[] out = new Vector3[3];
    for (int at = 0; at < mesh.triangles().length; at += 3) {
      for (int corner = 0; corner < 3; corner++) {
        out[corner] = Vector3.of(mesh.vertices(), mesh.triangles()[at + corner]).minus(center);
      }
      Vector3 normal = out[1].minus(out[0]).cross(out[2].minus(out[0])).unit();
      boolean round = normal.dot(out[0]) > FACET_DISTANCE * tissue.complex().ballRadius(cell);
      for (Vector3 corner : out) {
        shapes.vertex(center.plus(corner.times(CELL_SCALE)), round ? corner.unit() : normal, color);
      }
      for (int corner = 2; flat && corner >= 0; corner--) {
        shapes.vertex(center.plus(out[corner].times(CELL_SCALE)), normal.times(-1), color);
      }
    }
  }

  /**
   * Draws the lit cells, whatever is switched off or cut away. Members are joined by rods, through
   * which the cells that they enclose can be seen.
   */
  void light(SphereMesh sphere) {
    ColoredMesh lit = picture.part(ScenePart.LIT);
    for (int cell : members.stream().toArray()) {
      ball(cell, ScenePart.LIT, sphere, 1.1 * centerRadius, TypeColors.MEMBER);
    }
    for (int cell : inner.stream().toArray()) {
      ball(cell, ScenePart.LIT, sphere, 2.2 * centerRadius, TypeColors.INNER);
    }
    int[] edges = tissue.edges();
    for (int at = 0; at < edges.length; at += 2) {
      if (members.get(edges[at]) && members.get(edges[at + 1])) {
        Color color = rows.color(typeOf(edges[at], edges[at + 1]));
        for (Vector3[] ends : tissue.copies(edges[at], edges[at + 1])) {
          lit.rod(ends[0], ends[1], centerRadius / 5, 5, color);
        }
      }
    }
  }

  /** Draws the selected cell, its track and rods to its neighbors, whatever is switched off. */
  void selection(SphereMesh sphere, Trails trails) {
    if (selected < 0) {
      return;
    }
    Cell cell = cells.get(selected);
    ColoredMesh lit = picture.part(ScenePart.LIT);
    ball(selected, ScenePart.LIT, sphere, 1.7 * centerRadius, TypeColors.MEMBER);
    ColoredMesh tail = new ColoredMesh();
    trails.draw(List.of(cell), tissue.complex().time(), tail);
    for (int at = 0; at < tail.vertices(); at += 2) {
      lit.rod(tail.place(at), tail.place(at + 1), centerRadius / 4, 5, TypeColors.MEMBER);
    }
    int neighbors = 0;
    int[] edges = tissue.edges();
    for (int end = 0; end < edges.length; end++) {
      if (edges[end] == selected) {
        int other = edges[end ^ 1];
        Color color = rows.color(cells.get(other).type());
        ball(other, ScenePart.LIT, sphere, 1.1 * centerRadius, color);
        for (Vector3[] ends : tissue.copies(selected, other)) {
          lit.rod(ends[0], ends[1], centerRadius / 6, 5, color);
        }
        neighbors++;
      }
    }
    String type = cell.type().isEmpty() ? "" : ", of type " + cell.type() + ",";
    GrainColors.Ball own = balls.get(cell.track());
    picture.setSelection(
        colors == null
            ? "Cell %s%s touches %s.".formatted(cell.track(), type, Words.count(neighbors, "other"))
            : "Particle %s%s has %s. %s: %s."
                .formatted(
                    cell.track(),
                    type,
                    Words.count(neighbors, "neighbor"),
                    colors.label(),
                    own == null || Double.isNaN(own.value())
                        ? "none"
                        : Words.rounded(own.value())));
  }
}
