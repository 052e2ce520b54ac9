package medusa.pipeline.mesh;

import medusa.pipeline.input.WallsOption;
import medusa.space.Walls;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * What happens at the faces of a stack.
 *
 * @param box the text of its option: {@code image}, three lengths, {@code none} or empty
 * @param periodic the axes that repeat, or empty for all of a box
 */
@Internal
public record BoundaryOptions(String box, String periodic, boolean mirror, WallsOption walls) {
  static final String IMAGE = "image";

  public BoundaryOptions {
    if (mirror && !periodic.isEmpty()) {
      throw new BadInputException(
          "--mirror makes all axes repeat, so it does not go with --periodic. Give only one of"
              + " them.");
    }
    if (mirror && walls.asGiven().has(Walls.CYLINDER)) {
      throw new BadInputException(
          "--mirror reflects a box, and --walls is a cylinder. Give only one of them.");
    }
  }
}
