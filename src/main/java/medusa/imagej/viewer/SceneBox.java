package medusa.imagej.viewer;

import java.util.List;
import java.util.stream.IntStream;
import medusa.space.BoundingBox;
import medusa.space.Vector3;

/** A box along the axes, between two corners. */
record SceneBox(Vector3 min, Vector3 max) {
  static SceneBox of(BoundingBox extent) {
    return new SceneBox(Vector3.of(extent.low(), 0), Vector3.of(extent.high(), 0));
  }

  Vector3 size() {
    return max.minus(min);
  }

  Vector3 center() {
    return min.plus(max).times(0.5);
  }

  List<Vector3> corners() {
    return IntStream.range(0, 8)
        .mapToObj(
            i ->
                new Vector3(
                    (i < 4 ? min : max).x(),
                    (i % 4 < 2 ? min : max).y(),
                    (i % 2 < 1 ? min : max).z()))
        .toList();
  }

  SceneBox grown(double margin) {
    Vector3 corner = new Vector3(margin, margin, margin);
    return new SceneBox(min.minus(corner), max.plus(corner));
  }
}
