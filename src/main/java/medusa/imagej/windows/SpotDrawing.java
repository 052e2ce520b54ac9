package medusa.imagej.windows;

import ij.gui.Roi;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import medusa.imagej.viewer.DrawnShape;
import medusa.imagej.viewer.TypeColors;
import medusa.space.Vector3;
import medusa.spacetime.Snapshot;
import medusa.tracking.correction.FrameSpots;
import medusa.tracking.correction.TrackSpot;
import medusa.tracks.Spot;

/**
 * Draws the selected cell on a slice and, while the tracks are checked, all spots. They are thin
 * rings, which leave the nuclei in sight.
 */
final class SpotDrawing {
  /** The radius of a spot's sphere, in usual balls. A slice shows its cut through it. */
  private static final double SPHERE = 0.55;

  private static final int TAIL = 10;
  private static final int AHEAD = 3;

  private final CellSelection.View view;
  private final ImageSlices slices;
  private final int slice;
  private final int frame;
  private final double sphere;
  private final List<Roi> rois = new ArrayList<>();

  private SpotDrawing(
      CellSelection.View view, ImageSlices slices, int slice, int frame, double ball) {
    this.view = view;
    this.slices = slices;
    this.slice = slice;
    this.frame = frame;
    sphere = SPHERE * ball;
  }

  static List<Roi> rois(
      CellSelection.View view, ImageSlices slices, int slice, int frame, double ball) {
    SpotDrawing drawing = new SpotDrawing(view, slices, slice, frame, ball);
    if (view.checking()) {
      drawing.addSpots();
    }
    if (view.track() != null) {
      drawing.addSelected(TrackSpot.near(view.track(), frame));
    }
    return drawing.rois;
  }

  private Vector3 place(Spot spot) {
    return Vector3.of(spot.place(), 0).inBox(view.tracks().lattice(spot.frame()));
  }

  private void addSpots() {
    TypeColors colors = new TypeColors(view.tracks().types());
    Map<String, Path2D> byType = new TreeMap<>();
    for (TrackSpot spot : FrameSpots.of(view.tracks(), frame).list()) {
      Path2D path = byType.computeIfAbsent(spot.spot().type(), type -> new Path2D.Float());
      Vector3 place = place(spot.spot());
      ring(path, place, cut(place));
      if (slices.isOn(place, slice)) {
        ring(path, place, sphere / 12);
      }
    }
    byType.forEach(
        (type, path) -> add("spots " + DisplayNames.type(type), path, colors.of(type), 1));
  }

  /** A center's own slice has the whole circle, however far apart the slices are. */
  private double cut(Vector3 place) {
    double height = slices.isOn(place, slice) ? 0 : place.z() - slices.height(slice);
    return Math.sqrt(Math.max(0, sphere * sphere - height * height));
  }

  private void addSelected(TrackSpot near) {
    Vector3 place = place(near.spot());
    if (view.neighbors() != null && view.frame() == frame) {
      Path2D spokes = new Path2D.Float();
      for (Snapshot.Cell neighbor : view.neighbors()) {
        Vector3 other = neighbor.center().near(place, view.tracks().lattice(frame));
        Vector3 way = other.minus(place).with(2, 0);
        if (cut(other) > 0) {
          // It lies around the ring that has the color of the type.
          ring(spokes, other, cut(other) + sphere / 8);
          if (way.length() > 2 * sphere) {
            line(
                spokes,
                place.plus(way.unit().times(sphere)),
                other.minus(way.unit().times(cut(other))));
          }
        }
      }
      add("neighbors", spokes, TypeColors.MEMBER, 1);
    }
    Path2D ahead = new Path2D.Float();
    addAhead(ahead, near, place, AHEAD);
    add("way ahead", ahead, Color.YELLOW, 1);
    Path2D tail = new Path2D.Float();
    TrackSpot spot = near;
    Vector3 head = place;
    for (int step = 0; step < TAIL && spot.before(view.tracks()).isPresent(); step++) {
      spot = spot.before(view.tracks()).get();
      Vector3 earlier = place(spot.spot()).near(head, view.tracks().lattice(spot.frame()));
      line(tail, head, earlier);
      head = earlier;
    }
    add("tail", tail, TypeColors.INNER, 2);
    Path2D mark = new Path2D.Float();
    if (near.frame() == frame) {
      ring(mark, place, sphere);
    } else {
      // A cross is where the cell was last, or will first be.
      for (int side : new int[] {-1, 1}) {
        Vector3 arm = new Vector3(sphere / 3, side * sphere / 3, 0);
        line(mark, place.minus(arm), place.plus(arm));
      }
    }
    add(
        "selected",
        mark,
        TypeColors.INNER,
        near.frame() == frame && slices.isOn(place, slice) ? 3 : 1);
  }

  private void addAhead(Path2D path, TrackSpot from, Vector3 place, int steps) {
    for (TrackSpot next : steps == 0 ? List.<TrackSpot>of() : from.successors(view.tracks())) {
      Vector3 later = place(next.spot()).near(place, view.tracks().lattice(next.frame()));
      line(path, place, later);
      addAhead(path, next, later, steps - 1);
    }
  }

  /** A shape has the first pixel's center at 0.5. */
  private Point2D.Double pixel(Vector3 place) {
    double[] pixel = slices.pixel(place.x(), place.y());
    return new Point2D.Double(pixel[0] + 0.5, pixel[1] + 0.5);
  }

  private void ring(Path2D path, Vector3 center, double radius) {
    if (radius > 0) {
      Ellipse2D ring = new Ellipse2D.Double();
      ring.setFrameFromCenter(pixel(center), pixel(center.plus(new Vector3(radius, radius, 0))));
      path.append(ring, false);
    }
  }

  private void line(Path2D path, Vector3 from, Vector3 to) {
    path.append(new Line2D.Double(pixel(from), pixel(to)), false);
  }

  private void add(String name, Path2D path, Color color, int width) {
    if (path.getCurrentPoint() != null) {
      Roi roi = new DrawnShape(path);
      roi.setName("Medusa " + name);
      roi.setStrokeColor(color);
      roi.setUnscalableStrokeWidth(width);
      rois.add(roi);
    }
  }
}
