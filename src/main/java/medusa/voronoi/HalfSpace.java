package medusa.voronoi;

import java.util.List;
import java.util.stream.IntStream;
import medusa.space.Vector3;
import medusa.space.Walls;
import medusa.work.Internal;

/** The places that lie no farther than the height along a unit normal. */
@Internal
public record HalfSpace(Vector3 normal, double height) {
  /** The same places, moved by a step. */
  public HalfSpace moved(Vector3 step) {
    return new HalfSpace(normal, height + normal.dot(step));
  }

  public HalfSpace opposite() {
    return new HalfSpace(normal.times(-1), -height);
  }

  /** Those of the flat walls, as seen from an origin. A missing wall lies at infinity. */
  public static List<HalfSpace> of(Walls walls, Vector3 origin) {
    return IntStream.range(0, Walls.CYLINDER)
        .mapToObj(wall -> new HalfSpace(Walls.normal(wall), walls.distance(origin, wall)))
        .toList();
  }
}
