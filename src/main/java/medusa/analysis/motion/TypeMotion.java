package medusa.analysis.motion;

import java.util.List;
import medusa.work.Internal;

/**
 * How the cells of one type move, or all cells.
 *
 * @param frames for each frame, the steps from it to the next
 */
@Internal
public record TypeMotion(String type, StepMeans overall, List<StepMeans> frames, Walk walk) {}
