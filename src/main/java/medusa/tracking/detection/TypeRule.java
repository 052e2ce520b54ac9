package medusa.tracking.detection;

import java.util.List;
import medusa.work.Internal;

/**
 * How a particle gets its type. With several channels it has the name of the brightest. With one,
 * it has the first of two names if it is brighter than the cutoff, and else the second.
 *
 * @param channels counted from 0
 * @param cutoff a mean gray value within the particle, or NaN to find the one that separates them
 *     best
 */
@Internal
public record TypeRule(List<Integer> channels, List<String> names, double cutoff) {
  public static final TypeRule NONE = new TypeRule(List.of(), List.of(), Double.NaN);
}
