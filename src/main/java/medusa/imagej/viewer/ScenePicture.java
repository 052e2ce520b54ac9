package medusa.imagej.viewer;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import medusa.space.BoundingBox;
import medusa.spacetime.Snapshot;

/** What the viewer shows at one time. A part that is the same object as before is unchanged. */
final class ScenePicture {
  /** The vertices of a part that stand for a cell. There may be none. */
  record DrawnCell(Snapshot.Cell cell, ScenePart part, int from, int to) {}

  private final List<DrawnCell> cells = new ArrayList<>();
  private String selection = "";
  private final Map<ScenePart, ColoredMesh> parts = new EnumMap<>(ScenePart.class);
  private final BoundingBox bounds;
  private final double cutPlane;

  /**
   * @param bounds what the camera should take in
   * @param cutPlane the coordinate on the cut's axis below which all is taken away
   */
  ScenePicture(BoundingBox bounds, double cutPlane) {
    this.bounds = bounds;
    this.cutPlane = cutPlane;
  }

  /** Starts with the parts of another, which must not be added to. */
  ScenePicture copy() {
    ScenePicture copy = new ScenePicture(bounds, cutPlane);
    copy.parts.putAll(parts);
    return copy;
  }

  ColoredMesh part(ScenePart part) {
    return parts.computeIfAbsent(part, empty -> new ColoredMesh());
  }

  /** Draws a cell into a part, so that a click finds it. */
  void draw(Snapshot.Cell cell, ScenePart part, Consumer<ColoredMesh> drawing) {
    int from = part(part).vertices();
    drawing.accept(part(part));
    cells.add(new DrawnCell(cell, part, from, part(part).vertices()));
  }

  List<DrawnCell> cells() {
    return cells;
  }

  /** A sentence on the selected cell, or the empty string. */
  String selection() {
    return selection;
  }

  void setSelection(String sentence) {
    selection = sentence;
  }

  BoundingBox bounds() {
    return bounds;
  }

  double cutPlane() {
    return cutPlane;
  }
}
