package medusa.viewer;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.kinetic.Trajectory;
import medusa.recap.Focus;
import medusa.recap.Focus.Light;
import medusa.space.Outline;
import medusa.viewer.MedusaBoundary.Wall;
import medusa.viewer.MedusaSolid.Life;
import medusa.viewer.MedusaSurface.Station;
import medusa.voronoi.Extent;
import medusa.work.Progress;

/**
 * Pictures of a medusa. Time is stretched to the tissue's width, and runs down its axis, toward
 * where the image is seen from: so the end of the movie is on top, and is not mirrored.
 */
final class MedusaScene {
  private static final double HEIGHT_PER_WIDTH = 1;
  private static final int MOST_ROUND_STEPS = 20_000;

  private final MedusaSolid solid;
  private final Rows rows;
  private final Box bounds;

  /** Null in open space. */
  private final Outline outline;

  private final double height;
  private final double rod;
  private final int sides;

  // What does not change with the time, and what it was made for.
  private Cut cut;
  private Spans[] kept;
  private MedusaSurface surface;
  private View view;
  private Light light;
  private Picture timeless;

  MedusaScene(MedusaSolid solid, Rows rows) {
    this.solid = solid;
    this.rows = rows;
    List<double[]> centers = solid.paths().stream().map(Trajectory::centers).toList();
    outline = solid.cells().lattice().isPeriodic() ? solid.cells().outline() : null;
    Box plane = Box.of(Extent.of(outline == null ? centers : outline.corners()));
    double width = DoubleStream.of(plane.size().toArray()).max().orElseThrow();
    width = width > 0 ? width : solid.radius();
    height = HEIGHT_PER_WIDTH * width;
    rod = Math.max(width / 1500, Math.min(solid.radius() / 25, width / 200));
    sides = centers.stream().mapToInt(own -> own.length / 3).sum() > MOST_ROUND_STEPS ? 0 : 5;
    plane = plane.grown(outline == null ? width / 50 : solid.radius());
    bounds = new Box(plane.min().with(solid.axis(), -height), plane.max().with(solid.axis(), 0));
  }

  /** Where a point of the solid is drawn. */
  Point stretched(Point point) {
    double share = (point.along(solid.axis()) - solid.start()) / (solid.end() - solid.start());
    return point.with(solid.axis(), -height * share);
  }

  private Point place(int cell, double time) {
    return stretched(solid.place(cell, time));
  }

  Picture picture(Focus.State state, View wanted, Progress progress) {
    if (!wanted.cut().equals(cut)) {
      Spans[] left = solid.kept(wanted.cut());
      surface = new MedusaSurface(solid, left, progress);
      kept = left;
      cut = wanted.cut();
    }
    if (!wanted.equals(view) || !state.light().equals(light)) {
      timeless = timeless(wanted, state.light());
      view = wanted;
      light = state.light();
    }
    Picture picture = timeless.copy();
    present(state.time(), picture.part(Part.PRESENT));
    return picture;
  }

  private Picture timeless(View wanted, Light lit) {
    Picture picture = new Picture(bounds, Double.NEGATIVE_INFINITY);
    if (outline != null) {
      box(picture.part(Part.BOX));
    }
    for (int cell = 0; cell < kept.length; cell++) {
      String track = solid.track(cell);
      if (lit.inner().contains(track) || lit.members().contains(track)) {
        Color color = lit.inner().contains(track) ? TypeColors.INNER : TypeColors.MEMBER;
        for (Point[] step : steps(cell, solid.shown(cell))) {
          picture.part(Part.LIT).rod(step[0], step[1], 2 * rod, Math.max(3, sides), color);
        }
      }
    }
    boolean hasLight = picture.part(Part.LIT).vertices() > 0;
    for (int cell = 0; cell < kept.length && !hasLight; cell++) {
      if (wanted.shows(rows.of(solid.type(cell)), Layer.TRACKS)) {
        worldLine(cell, picture);
      }
    }
    Shapes shapes = picture.part(hasLight ? Part.CLEAR_MEDUSA : Part.MEDUSA);
    for (String type : surface.types()) {
      if (wanted.shows(rows.of(type), Layer.COMPLEX)) {
        Color color = rows.color(type);
        surface.forEachTriangle(type, (wall, corners) -> triangle(wall, corners, color, shapes));
      }
    }
    return picture;
  }

  /** The periodic box, through all times. */
  private void box(Shapes lines) {
    int axis = solid.axis();
    for (double level : new double[] {0, -height}) {
      frame(level).forEach(ends -> lines.line(ends[0], ends[1], BoxLines.PERIODIC));
    }
    for (double[] corner : outline.corners()) {
      Point foot = Point.of(corner, 0).with(axis, 0);
      lines.line(foot, foot.with(axis, -height), BoxLines.PERIODIC);
    }
  }

  /** The sides of the periodic box, or else of the bounds, at a height. */
  private List<Point[]> frame(double level) {
    int axis = solid.axis();
    if (outline != null) {
      return outline.edges().stream()
          .map(ends -> Arrays.stream(ends).map(end -> Point.of(end, 0).with(axis, level)))
          .map(ends -> ends.toArray(Point[]::new))
          .toList();
    }
    Point low = bounds.min().with(axis, level);
    Point high = bounds.max().with(axis, level);
    int side = (axis + 1) % 3;
    Point[] corners = {
      low, low.with(side, high.along(side)), high, high.with(side, low.along(side))
    };
    return IntStream.range(0, 4)
        .mapToObj(i -> new Point[] {corners[i], corners[(i + 1) % 4]})
        .toList();
  }

  private void worldLine(int cell, Picture picture) {
    Color color = rows.color(solid.type(cell));
    for (Point[] step : steps(cell, kept[cell].within(solid.shown(cell)))) {
      if (sides > 0) {
        picture.part(Part.WORLD_LINES).rod(step[0], step[1], rod, sides, color);
      } else {
        picture.part(Part.TRACKS).line(step[0], step[1], color);
      }
    }
  }

  /** The ends of the straight pieces of a cell's track. */
  private List<Point[]> steps(int cell, Spans spans) {
    List<Point[]> steps = new ArrayList<>();
    for (int span = 0; span < spans.count(); span++) {
      Point from = place(cell, spans.start(span));
      for (int frame : solid.framesBetween(spans.start(span), spans.end(span)).toArray()) {
        Point to = place(cell, frame);
        steps.add(new Point[] {from, to});
        from = to;
      }
      steps.add(new Point[] {from, place(cell, spans.end(span))});
    }
    return steps;
  }

  /** A wall is shaded as the smooth surface that it stands for, or its slivers would show. */
  private void triangle(Wall wallOrNull, Station[] corners, Color color, Shapes shapes) {
    // Time is mirrored, which would turn the triangles inside out.
    Station[] turned = {corners[0], corners[2], corners[1]};
    if (wallOrNull == null) {
      shapes.triangle(place(turned[0]), place(turned[1]), place(turned[2]), color);
      return;
    }
    int frame = solid.cells().frameAt(Math.min(corners[0].time(), corners[1].time()));
    for (Station corner : turned) {
      double time = corner.time();
      Point across = place(wallOrNull.to(), time).minus(place(wallOrNull.from(), time));
      Point onward =
          place(corner.cell(), solid.cells().frameNumber(frame + 1))
              .minus(place(corner.cell(), solid.cells().frameNumber(frame)));
      shapes.vertex(place(corner), onward.cross(across).unit(), color);
    }
  }

  private Point place(Station station) {
    return place(station.cell(), station.time());
  }

  /** A frame around the solid, and the edges that the complex has at that height. */
  private void present(double time, Shapes shapes) {
    int axis = solid.axis();
    double level = stretched(Point.ZERO.with(axis, time)).along(axis);
    frame(level).forEach(ends -> shapes.rod(ends[0], ends[1], height / 400, 5, Color.WHITE));
    // In a periodic space, each of an edge's triangles brings it along.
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
