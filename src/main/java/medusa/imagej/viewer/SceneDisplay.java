package medusa.imagej.viewer;

import java.awt.Dimension;
import java.awt.Point;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import medusa.space.BoundingBox;
import medusa.space.Vector3;

/** Puts pictures into the viewer, and points the camera at them. */
final class SceneDisplay {
  private final ViewerUniverse universe;
  private final BoundingBox bounds;
  private final Map<ScenePart, MeshContent> meshes = new EnumMap<>(ScenePart.class);
  private final VolumeContent volumeOrNull;
  private final ImageVolume imageOrNull;
  private Camera camera;
  private volatile ViewerEye aimed;
  private volatile ScenePicture shown;

  SceneDisplay(
      ViewerUniverse universe, Set<ScenePart> parts, BoundingBox bounds, ImageVolume imageOrNull) {
    this.universe = universe;
    this.bounds = bounds;
    this.imageOrNull = imageOrNull;
    volumeOrNull = imageOrNull == null ? null : universe.add(imageOrNull);
    for (ScenePart part : parts) {
      meshes.put(part, universe.add(part, bounds));
    }
  }

  /**
   * Java 3D keeps drawing things in the order in which it first saw them. The image and the
   * translucent parts must come first, or they would veil the cells.
   */
  void fixDrawingOrder() throws InterruptedException {
    Camera whole = Camera.along(2, bounds);
    universe.look(whole, 3 * bounds.size().length());
    universe.awaitDrawing();
    meshes.forEach(
        (part, mesh) -> {
          if (part.transparency() > 0) {
            mesh.showPlaceholder();
          }
        });
    universe.awaitDrawing();
  }

  void show(ScenePicture picture, double time, boolean image, int cutAxis) {
    meshes.forEach((part, mesh) -> mesh.show(picture.part(part)));
    shown = picture;
    if (volumeOrNull != null) {
      volumeOrNull.show(time, image, cutAxis, picture.cutPlane());
    }
  }

  /**
   * Points the camera, but only if {@code anew} is set or another camera is wanted than before.
   * Otherwise it stays as the user has turned it.
   */
  void aim(Camera wanted, List<Vector3> outline, boolean anew) throws InterruptedException {
    if (anew || !wanted.equals(camera)) {
      camera = wanted;
      Dimension size = universe.canvas().getSize();
      double shape = Math.max(1.0, size.width) / Math.max(1, size.height);
      universe.look(camera, 1.02 * camera.distance(outline, shape));
      aimed = universe.eye();
      if (volumeOrNull != null) {
        universe.awaitTurn(camera);
      }
    }
  }

  ImageVolume imageOrNull() {
    return imageOrNull;
  }

  /** Whether the user has zoomed or shifted the view since it was last aimed. */
  boolean isReframed(ViewerEye now) {
    ViewerEye then = aimed;
    return then != null
        && now.center().minus(then.center()).length() + Math.abs(now.distance() - then.distance())
            > 0.01 * then.distance();
  }

  /** The track of the cell at a pixel, the empty string for none, or nothing if none is drawn. */
  Optional<String> trackAt(Point pixel) {
    return Optional.ofNullable(shown)
        .filter(picture -> !picture.cells().isEmpty())
        .map(picture -> CellPicker.trackAt(picture, universe.eye(), pixel));
  }

  void clear() {
    shown = null;
    meshes.values().forEach(mesh -> mesh.show(new ColoredMesh()));
  }
}
