package medusa.tracks;

import java.util.Comparator;
import java.util.List;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * A cell's center in one frame.
 *
 * @param frame the input's own frame number
 * @param x in calibrated units, as are y and z
 * @param type the cell type, trimmed, or the empty string for none; never "all"
 */
public record Spot(int frame, double x, double y, double z, String type) {
  /** What the results call all cells together, so no type may have this name. */
  @Internal public static final String ALL_TYPES = "all";

  /** By frame and place, which the order of an input's rows does not change. */
  @Internal
  public static final Comparator<Spot> ORDER =
      (a, b) -> {
        int order = Integer.compare(a.frame, b.frame);
        order = order != 0 ? order : Double.compare(a.x, b.x);
        order = order != 0 ? order : Double.compare(a.y, b.y);
        order = order != 0 ? order : Double.compare(a.z, b.z);
        return order != 0 ? order : a.type.compareTo(b.type);
      };

  public Spot {
    type = type.strip();
    if (type.equals(ALL_TYPES)) {
      throw new BadInputException("The type \"all\" stands for all cells together. Rename it.");
    }
    if (!Double.isFinite(x) || !Double.isFinite(y) || !Double.isFinite(z)) {
      throw new BadInputException(
          "A spot in frame " + frame + " has a coordinate that is no finite number. Correct it.");
    }
    // Adding zero turns -0.0 into 0.0, so that spots in the same place are equal.
    x += 0.0;
    y += 0.0;
    z += 0.0;
  }

  @Internal
  public Spot withType(String other) {
    return other.equals(type) ? this : new Spot(frame, x, y, z, other);
  }

  @Internal
  public double[] place() {
    return new double[] {x, y, z};
  }

  @Internal
  public double squaredDistance(Spot other) {
    return (x - other.x) * (x - other.x)
        + (y - other.y) * (y - other.y)
        + (z - other.z) * (z - other.z);
  }

  /** To the nearest of these spots that lies elsewhere, or infinity. */
  @Internal
  public double distanceToNearest(List<Spot> others) {
    double least = Double.POSITIVE_INFINITY;
    for (Spot other : others) {
      double dx = other.x - x;
      double dy = other.y - y;
      double dz = other.z - z;
      double squared = dx * dx + dy * dy + dz * dz;
      least = squared > 0 ? Math.min(least, squared) : least;
    }
    return Math.sqrt(least);
  }
}
