package medusa.imagej.viewer;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.imagej.viewer.Focus.Light;
import medusa.kinetic.Trajectories;
import medusa.kinetic.Trajectory;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.spacetime.solid.CutAway;
import medusa.spacetime.solid.MedusaBoundary.Wall;
import medusa.spacetime.solid.MedusaSolid;
import medusa.spacetime.solid.MedusaSolid.Life;
import medusa.spacetime.solid.MedusaSurface;
import medusa.spacetime.solid.MedusaSurface.Station;
import medusa.spacetime.solid.TimeSpans;
import medusa.work.Progress;

/**
 * Pictures of a medusa. Time is stretched to the tissue's width and runs in the negative direction
 * of its axis, toward the side from which the image is seen. So the movie's end is on top, and is
 * not mirrored.
 */
final class MedusaScene {
  private static final double HEIGHT_PER_WIDTH = 1;
  private static final int MOST_ROUND_STEPS = 20_000;

  private final MedusaSolid solid;
  private final TypeRows rows;
  private final BoundingBox bounds;

  private final boolean periodic;
  private final double height;
  private final double rod;
  private final int sides;

  // The parts that do not change with the time, and the settings that they were made for.
  private CutAway cut;
  private TimeSpans[] kept;
  private MedusaSurface surface;
  private ViewState view;
  private Light light;
  private List<TypeRows.Row> legend;
  private ScenePicture unchanging;

  MedusaScene(MedusaSolid solid, TypeRows rows) {
    this.solid = solid;
    this.rows = rows;
    List<double[]> centers = solid.paths().stream().map(Trajectory::centers).toList();
    periodic = solid.cells().lattice().isPeriodic();
    BoundingBox plane = BoundingBox.of(periodic ? solid.cells().boxCorners() : centers);
    double width = DoubleStream.of(plane.size().toArray()).max().orElseThrow();
    width = width > 0 ? width : solid.radius();
    height = HEIGHT_PER_WIDTH * width;
    rod = Math.max(width / 1500, Math.min(solid.radius() / 25, width / 200));
    sides = centers.stream().mapToInt(own -> own.length / 3).sum() > MOST_ROUND_STEPS ? 0 : 5;
    plane = plane.grown(periodic ? solid.radius() : width / 50);
    bounds =
        BoundingBox.between(
            plane.min().with(solid.axis(), -height), plane.max().with(solid.axis(), 0));
  }

  /** Where a point of the solid is drawn. */
  Vector3 stretched(Vector3 point) {
    double share = (point.along(solid.axis()) - solid.start()) / (solid.end() - solid.start());
    return point.with(solid.axis(), -height * share);
  }

  private Vector3 place(int cell, double time) {
    return stretched(solid.place(cell, time));
  }

  ScenePicture picture(Focus.State state, ViewState wanted, Progress progress) {
    if (!wanted.cut().equals(cut)) {
      TimeSpans[] left = solid.kept(wanted.cut());
      surface = new MedusaSurface(solid, left, progress);
      kept = left;
      cut = wanted.cut();
    }
    if (!wanted.equals(view) || !state.light().equals(light) || !rows.list().equals(legend)) {
      legend = rows.list();
      unchanging = unchanging(wanted, state.light());
      view = wanted;
      light = state.light();
    }
    ScenePicture picture = unchanging.copy();
    present(state.time(), picture.part(ScenePart.PRESENT));
    return picture;
  }

  private ScenePicture unchanging(ViewState wanted, Light lit) {
    ScenePicture picture = new ScenePicture(bounds, Double.NEGATIVE_INFINITY);
    if (periodic) {
      box(picture.part(ScenePart.BOX));
    }
    for (int cell = 0; cell < kept.length; cell++) {
      String track = solid.track(cell);
      if (lit.inner().contains(track) || lit.members().contains(track)) {
        Color color = lit.inner().contains(track) ? TypeColors.INNER : TypeColors.MEMBER;
        for (Vector3[] step : steps(cell, solid.shown(cell))) {
          picture.part(ScenePart.LIT).rod(step[0], step[1], 2 * rod, Math.max(3, sides), color);
        }
      }
    }
    boolean hasLight = picture.part(ScenePart.LIT).vertices() > 0;
    for (int cell = 0; cell < kept.length && !hasLight; cell++) {
      if (wanted.shows(rows.of(solid.type(cell)), Layer.TRACKS)) {
        worldLine(cell, picture);
      }
    }
    ColoredMesh shapes = picture.part(hasLight ? ScenePart.CLEAR_MEDUSA : ScenePart.MEDUSA);
    for (String type : surface.types()) {
      if (wanted.shows(rows.of(type), Layer.COMPLEX)) {
        Color color = rows.color(type);
        surface.forEachTriangle(type, (wall, corners) -> triangle(wall, corners, color, shapes));
      }
    }
    return picture;
  }

  /** The periodic box, through all times. */
  private void box(ColoredMesh lines) {
    for (double time : new double[] {solid.start(), solid.end()}) {
      frame(time).forEach(ends -> lines.line(ends[0], ends[1], BoxLines.PERIODIC));
    }
    Trajectories cells = solid.cells();
    int stride = cells.boxes().changes() ? 1 : Math.max(1, cells.frameCount() - 1);
    for (int frame = stride; frame < cells.frameCount(); frame += stride) {
      List<Vector3> feet = corners(cells.frameNumber(frame - stride));
      List<Vector3> heads = corners(cells.frameNumber(frame));
      for (int corner = 0; corner < Math.min(feet.size(), heads.size()); corner++) {
        lines.line(feet.get(corner), heads.get(corner), BoxLines.PERIODIC);
      }
    }
  }

  private List<Vector3> corners(double time) {
    return solid.cells().outline(time).corners().stream()
        .map(corner -> stretched(Vector3.of(corner, 0).with(solid.axis(), time)))
        .toList();
  }

  /** The sides of the periodic box, or else of the bounds, at the height of a time. */
  private List<Vector3[]> frame(double time) {
    int axis = solid.axis();
    double level = stretched(Vector3.ZERO.with(axis, time)).along(axis);
    if (periodic) {
      return solid.cells().outline(time).edges().stream()
          .map(ends -> Arrays.stream(ends).map(end -> Vector3.of(end, 0).with(axis, level)))
          .map(ends -> ends.toArray(Vector3[]::new))
          .toList();
    }
    Vector3 low = bounds.min().with(axis, level);
    Vector3 high = bounds.max().with(axis, level);
    int side = (axis + 1) % 3;
    Vector3[] corners = {
      low, low.with(side, high.along(side)), high, high.with(side, low.along(side))
    };
    return IntStream.range(0, 4)
        .mapToObj(i -> new Vector3[] {corners[i], corners[(i + 1) % 4]})
        .toList();
  }

  private void worldLine(int cell, ScenePicture picture) {
    Color color = rows.color(solid.type(cell));
    for (Vector3[] step : steps(cell, kept[cell].within(solid.shown(cell)))) {
      if (sides > 0) {
        picture.part(ScenePart.WORLD_LINES).rod(step[0], step[1], rod, sides, color);
      } else {
        picture.part(ScenePart.TRACKS).line(step[0], step[1], color);
      }
    }
  }

  /** The ends of the straight pieces of a cell's track. */
  private List<Vector3[]> steps(int cell, TimeSpans spans) {
    List<Vector3[]> steps = new ArrayList<>();
    for (int span = 0; span < spans.count(); span++) {
      Vector3 from = place(cell, spans.start(span));
      for (int frame : solid.framesBetween(spans.start(span), spans.end(span)).toArray()) {
        Vector3 to = place(cell, frame);
        steps.add(new Vector3[] {from, to});
        from = to;
      }
      steps.add(new Vector3[] {from, place(cell, spans.end(span))});
    }
    return steps;
  }

  /** A wall is shaded as the smooth surface that it stands for, or its slivers would show. */
  private void triangle(Wall wallOrNull, Station[] corners, Color color, ColoredMesh shapes) {
    // Time is mirrored, which would turn the triangles inside out.
    Station[] turned = {corners[0], corners[2], corners[1]};
    if (wallOrNull == null) {
      shapes.triangle(place(turned[0]), place(turned[1]), place(turned[2]), color);
      return;
    }
    int frame = solid.cells().frameAt(Math.min(corners[0].time(), corners[1].time()));
    for (Station corner : turned) {
      double time = corner.time();
      Vector3 across = place(wallOrNull.to(), time).minus(place(wallOrNull.from(), time));
      Vector3 onward =
          place(corner.cell(), solid.cells().frameNumber(frame + 1))
              .minus(place(corner.cell(), solid.cells().frameNumber(frame)));
      shapes.vertex(place(corner), onward.cross(across).unit(), color);
    }
  }

  private Vector3 place(Station station) {
    return place(station.cell(), station.time());
  }

  /** A frame around the solid, and the edges that the complex has at that height. */
  private void present(double time, ColoredMesh shapes) {
    frame(time).forEach(ends -> shapes.rod(ends[0], ends[1], height / 400, 5, Color.WHITE));
    // In a periodic space, an edge is listed once for each of its triangles.
    Set<List<Integer>> drawn = new HashSet<>();
    for (Life edge : solid.edges()) {
      int[] ends = edge.corners();
      if (edge.start() <= time
          && (time < edge.end() || time == solid.end() && time == edge.end())
          && kept[ends[0]].holds(time)
          && kept[ends[1]].holds(time)
          && view.shows(rows.of(solid.type(ends)), Layer.COMPLEX)
          && drawn.add(List.of(ends[0], ends[1]))) {
        shapes.rod(place(ends[0], time), place(ends[1], time), 0.7 * rod, 4, Color.WHITE);
      }
    }
  }
}
