package medusa.spacetime.solid;

import java.util.List;
import medusa.spacetime.ComplexReplay;
import medusa.voronoi.Balls;
import medusa.work.Internal;
import medusa.work.Quantile;
import medusa.work.Words;

/**
 * The space between two parallel planes, both included.
 *
 * @param axis 0, 1 or 2: the one across the planes
 */
@Internal
public record Slab(int axis, double from, double to) {
  public static final List<String> AXES = List.of("x", "y", "z");

  /** The radius is about 0.7 cell diameters. */
  private static final double RADII_PER_LAYER = 1.5;

  /** All of a flat movie. Else one layer of cells across z, through the last frame's middle. */
  public static Slab usual(ComplexReplay replay) {
    int flat = replay.flatAxis();
    return flat == Balls.IN_SPACE
        ? middle(replay, 2)
        : new Slab(flat, replay.extent().low()[flat], replay.extent().high()[flat]);
  }

  public static Slab middle(ComplexReplay replay, int axis) {
    // Spots that are linked to nothing do not count as cells, so a frame can be empty.
    int[] frames = replay.frames();
    int last = frames.length - 1;
    while (last > 0 && replay.cells(frames[last]).isEmpty()) {
      last--;
    }
    double[] places =
        replay.cells(frames[last]).stream().mapToDouble(c -> c.center().along(axis)).toArray();
    double middle = Quantile.upperMedian(places);
    double half = RADII_PER_LAYER * replay.usualBall(frames[last]) / 2;
    return new Slab(axis, middle - half, middle + half);
  }

  public String axisName() {
    return AXES.get(axis);
  }

  public String inWords() {
    return "the slab from %s = %s to %s"
        .formatted(axisName(), Words.rounded(from), Words.rounded(to));
  }

  boolean holds(double place) {
    return place >= from && place <= to;
  }
}
