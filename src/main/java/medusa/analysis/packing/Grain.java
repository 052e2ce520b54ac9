package medusa.analysis.packing;

import java.util.Map;
import medusa.work.Internal;

/**
 * Crystalline particles that hang together, and whose lattice or layers continue from one to the
 * next. Its twins and stacking faults belong to it.
 *
 * @param counts of its particles, by their structure
 * @param structure the commonest
 * @param domains how many parts of one structure and orientation it has, without the tiny ones
 * @param center the mean place of its particles, in the periodic box if there is one
 * @param spansBox whether it runs through the periodic box along some edge, and has no middle there
 * @param core its particle that is nearest to the center
 * @param orientation w, x, y and z of the least rotation that turns the template into the largest
 *     domain of the commonest structure
 * @param misfit the mean of its particles'
 */
@Internal
public record Grain(
    Map<Structure, Integer> counts,
    Structure structure,
    int domains,
    double[] center,
    boolean spansBox,
    int core,
    double[] orientation,
    double misfit) {
  /** Fewer particles are no grain, unless they are all that there are. */
  public static final int FEWEST = 10;

  public int size() {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }

  public int count(Structure kind) {
    return counts.getOrDefault(kind, 0);
  }

  /** In the plane: the degrees from the first axis to a row of disks, from -30 to 30. */
  public double angle() {
    return Math.toDegrees(2 * Math.atan2(orientation[3], orientation[0]));
  }
}
