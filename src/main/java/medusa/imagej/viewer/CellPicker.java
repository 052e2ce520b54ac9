package medusa.imagej.viewer;

import java.awt.Point;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import medusa.imagej.viewer.ScenePicture.DrawnCell;
import medusa.space.Vector3;

/** Finds the cell that is drawn at a pixel of the viewer. */
final class CellPicker {
  /** A click that hits nothing takes a center within so many pixels. */
  private static final int SLACK = 10;

  private CellPicker() {}

  /** The name of its track, or the empty string. What is opaque is seen through what is not. */
  static String trackAt(ScenePicture picture, ViewerEye view, Point pixel) {
    Vector3 eye = view.place();
    Vector3 ray = view.ray(pixel);
    ToDoubleFunction<DrawnCell> hit = cell -> hit(picture.part(cell.part()), cell, eye, ray);
    double slack = SLACK * view.pixelSize() / view.distance();
    ToDoubleFunction<DrawnCell> miss =
        cell -> {
          double aside = cell.cell().center().minus(eye).unit().minus(ray).length();
          return aside < slack ? aside : Double.POSITIVE_INFINITY;
        };
    List<DrawnCell> cells = picture.cells();
    return least(cells.stream().filter(cell -> cell.part().transparency() == 0), hit)
        .or(() -> least(cells.stream().filter(cell -> cell.part() == ScenePart.CENTERS), miss))
        .or(() -> least(cells.stream().filter(cell -> cell.part().transparency() > 0), hit))
        .or(() -> least(cells.stream(), miss))
        .map(cell -> cell.cell().track())
        .orElse("");
  }

  private static Optional<DrawnCell> least(
      Stream<DrawnCell> cells, ToDoubleFunction<DrawnCell> distance) {
    return cells
        .filter(cell -> distance.applyAsDouble(cell) < Double.POSITIVE_INFINITY)
        .min(Comparator.comparingDouble(distance));
  }

  /** How far along the ray it first meets a cell's triangles, by Möller and Trumbore's method. */
  private static double hit(ColoredMesh mesh, DrawnCell cell, Vector3 eye, Vector3 ray) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int at = cell.from(); at < cell.to(); at += 3) {
      Vector3 corner = mesh.place(at);
      Vector3 one = mesh.place(at + 1).minus(corner);
      Vector3 other = mesh.place(at + 2).minus(corner);
      Vector3 across = ray.cross(other);
      Vector3 start = eye.minus(corner).times(1 / one.dot(across));
      double u = start.dot(across);
      double v = ray.dot(start.cross(one));
      double distance = other.dot(start.cross(one));
      if (u >= 0 && v >= 0 && u + v <= 1 && distance > 0) {
        nearest = Math.min(nearest, distance);
      }
    }
    return nearest;
  }
}
