package medusa.tracks;

import java.util.Objects;
import medusa.work.BadInputException;

/**
 * A cell's center in one frame.
 *
 * @param frame the input's own frame number
 * @param x in calibrated units, as are y and z
 * @param type the cell type, or the empty string for none
 */
public record Spot(int frame, double x, double y, double z, String type) {
  public Spot {
    Objects.requireNonNull(type, "type");
    if (!Double.isFinite(x) || !Double.isFinite(y) || !Double.isFinite(z)) {
      throw new BadInputException(
          "A spot in frame " + frame + " has a coordinate that is no finite number. Correct it.");
    }
  }
}
